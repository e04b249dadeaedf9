package opennlp.tools.formats.brat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BratDocumentTest {
  @TempDir Path folder;

  private List<String> spans(String text, String annotations) throws IOException {
    Files.writeString(folder.resolve("a.txt"), text);
    BratDocument document =
        BratDocument.read(Files.writeString(folder.resolve("a.ann"), annotations), null);
    return document.getSpans().stream()
        .map(span -> span.getType() + ":" + span.getCoveredText(document.getText()))
        .toList();
  }

  @Test
  void offsetsAreRightHoweverTheyWereCounted() throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        // The emoji and the line end count 1 or 2 each, and a byte-order mark 0 or 1.
        for (int start = 5; start <= 8; start++) {
          String line = "T1\tCity " + start + " " + (start + 4) + "\tOslo" + end;
          assertThat(spans(mark + "Hi 😀" + end + "Oslo" + end, mark + line))
              .containsExactly("City:Oslo");
        }
      }
    }
  }

  @Test
  void fragmentsJoinOnlyOverWhiteSpace() throws IOException {
    assertThat(
            spans(
                "Ida\nBo and Al Bo ",
                "T2 Person 0 3;14 17 Ida Bo\n\nR1\tKin Arg1:T1 Arg2:T2\nT1\tPerson 0 3;4 6\tIda Bo"))
        .containsExactly("Person:Ida\nBo", "Person:Ida", "Person:Bo");
  }

  @Test
  void aSpanThatMissesItsWordsIsAnError() {
    assertThatThrownBy(() -> spans("So Ida left.", "#1\tNote T1\tx\nT1\tPerson 4 7\tAna\n"))
        .hasMessageContaining("a.ann:2: This span quotes \"Ana\", but the text has \"da \" at 4.");
    assertThatThrownBy(() -> spans("Ida", "T1\tPerson 40 43\tIda\n"))
        .hasMessageContaining("the text ends at 3");
    assertThatThrownBy(() -> spans("Ida", "T1\tPerson 0\tIda\n"))
        .hasMessageContaining("a.ann:1: ")
        .hasMessageContaining("is no span");
    assertThatThrownBy(() -> spans("Ida", "Ida left\n")).hasMessageContaining("is no ID");
  }

  @Test
  void aFolderIsReadInOrderAndSubfoldersOnRequest() throws IOException {
    Files.createDirectory(folder.resolve("a"));
    for (String name : List.of("c", "b", "a/z", "._b")) {
      Files.writeString(folder.resolve(name + ".txt"), name);
      Files.writeString(folder.resolve(name + ".ann"), "");
    }
    assertThat(new BratDocumentStream(folder, false, null).size()).isEqualTo(2);
    BratDocumentStream documents = new BratDocumentStream(folder, true, null);
    for (String name : List.of("a/z", "b", "c")) {
      assertThat(documents.read().getId()).isEqualTo(folder.resolve(name).toString());
    }
    assertThat(documents.read()).isNull();
  }
}
