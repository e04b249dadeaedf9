// The card of the token that has the pointer or the focus, and the keys that move the focus.
const FRAMES_TO_DRAW = 10;
const card = document.getElementById("card");
let described = null;
let lit = [];

// The mention that Enter has led to, which need not be the innermost one at its first word.
let followed = null;

function mentionAt(token) {
  return token.mentions?.includes(followed) ? followed : token.mentions?.at(-1);
}

function hideCard() {
  card.hidden = true;
  described?.removeAttribute("aria-describedby");
  lit.forEach(cell => cell.classList.remove("lit"));
  lit = [];
}

function showCard(token) {
  hideCard();
  const mention = mentionAt(token);
  const chain = token.doc.chains.get(mention?.chain) ?? [];
  const facts = {
    Lemma: token.lemma,
    Tags: [token.pos, token.xpos].filter(Boolean).join(" · "),
    Chunk: token.chunks?.[0].label,
    Name: token.names?.map(name => name.label).join(", "),
    Link: token.links?.map(link => `${link.name} (${link.id})`).join(", "),
    Chain: mention && `${mention.chain}: ${chain[0].text}`,
    Offsets: `${token.begin} to ${token.end}`,
  };
  card.replaceChildren();
  add(card, "strong", "", legible(token.text));
  const list = add(card, "dl");
  for (const [name, value] of Object.entries(facts).filter(fact => fact[1])) {
    add(list, "dt", "", name);
    add(list, "dd", "", legible(value));
  }
  if (mention && token.cell === document.activeElement) add(card, "p", "note", "Enter: next mention");
  lit = chain
    .flatMap(each => token.doc.words.slice(each.first.index, each.last.index + 1))
    .flatMap(word => word.cell ?? []);
  lit.forEach(cell => cell.classList.add("lit"));
  described = token.cell;
  described.setAttribute("aria-describedby", card.id);
  placeCard(described.getBoundingClientRect());
}

function placeCard(box) {
  card.hidden = false;
  card.style.left = "0";
  const left = Math.min(box.left, document.documentElement.clientWidth - card.offsetWidth - 8);
  const fitsBelow = box.bottom + card.offsetHeight + 8 < innerHeight;
  card.style.left = `${scrollX + Math.max(0, left)}px`;
  card.style.top = `${scrollY + (fitsBelow ? box.bottom + 4 : box.top - card.offsetHeight - 4)}px`;
}

function goTo(token) {
  const cell = cellOf(token);
  cell.focus();
  showCard(token);
  keepInView(cell, FRAMES_TO_DRAW);
}

// After a jump the sentences and trees nearby are drawn, which pushes the word away.
function keepInView(cell, frames) {
  if (document.activeElement !== cell) return;
  cell.scrollIntoView({ block: "nearest" });
  if (!card.hidden && described === cell) placeCard(cell.getBoundingClientRect());
  if (frames > 0) requestAnimationFrame(() => keepInView(cell, frames - 1));
}

function goToMention(mention) {
  followed = mention;
  goTo(mention.first);
}

function destination(token, key) {
  const { words, rows } = token.doc;
  const forward = getComputedStyle(token.cell).direction === "rtl" ? -1 : 1;
  return {
    ArrowRight: words[token.index + forward],
    ArrowLeft: words[token.index - forward],
    ArrowDown: rows[token.row + 1]?.[0],
    ArrowUp: rows[token.row - 1]?.[0],
    Home: words[0],
    End: words.at(-1),
  }[key];
}

document.addEventListener("keydown", event => {
  const token = tokenOf.get(event.target);
  if (event.key === "Escape") hideCard();
  if (!token || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const mention = mentionAt(token);
  const next = destination(token, event.key);
  if (event.key === "Enter" && mention) {
    const chain = token.doc.chains.get(mention.chain);
    goToMention(chain[(chain.indexOf(mention) + 1) % chain.length]);
  } else if (next) {
    event.preventDefault();
    followed = null;
    goTo(next);
  }
});

// A document is one stop for the Tab key: the token that last had the focus.
document.addEventListener("focusin", event => {
  const token = tokenOf.get(event.target);
  if (!token) return;
  (token.doc.stop ?? token.doc.words[0].cell).tabIndex = -1;
  token.doc.stop = token.cell;
  token.cell.tabIndex = 0;
  showCard(token);
});

document.addEventListener("focusout", hideCard);

// Not mouseover, which also fires when the keys scroll the page under a resting pointer.
document.addEventListener("mousemove", event => {
  const token = tokenOf.get(event.target.closest?.(".token"));
  if (token && (card.hidden || token.cell !== described)) showCard(token);
  if (!token && described !== document.activeElement) hideCard();
});
