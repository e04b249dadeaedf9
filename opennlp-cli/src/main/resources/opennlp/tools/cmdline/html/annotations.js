// Draws each document from its JSON. Users' text only ever becomes text nodes and attribute values.
const SENTENCES_PER_PART = 20;
const HUES = {
  person: 215, organization: 30, location: 135, date: 275, time: 310, money: 55, percentage: 180,
  NP: 215, VP: 5, PP: 135,
};

// Each layer's name, whether it is on at first, and whether a document has it.
const LAYERS = [
  ["Sentences", true, doc => doc.sentences.length > 0],
  ["Names", true, doc => doc.names.length > 0],
  ["Chunks", true, doc => doc.chunks.length > 0],
  ["Tags", false, doc => doc.tokens.some(token => token.pos || token.xpos)],
  ["Lemmas", false, doc => doc.tokens.some(token => token.lemma)],
  ["Coreference", true, doc => doc.mentions.length > 0],
  ["Trees", true, doc => doc.trees.length > 0],
];

// From the element of a token to all that is known of it.
const tokenOf = new WeakMap();

function add(parent, name, className = "", text = "") {
  const made = document.createElement(name);
  if (className) made.className = className;
  if (text) made.textContent = text;
  parent.append(made);
  return made;
}

function colour(element, key) {
  const number = typeof key === "number" ? key : [...key].reduce((n, c) => n + c.codePointAt(0), 0);
  element.style.setProperty("--hue", Object.hasOwn(HUES, key) ? HUES[key] : (number * 137 + 190) % 360);
  return element;
}

function legible(text) {
  return text.replace(/\s+/g, " ").replace(/\p{Cc}/gu, "\uFFFD");
}

// Work for an element waits until it is about to be seen, so a long page opens at once.
const pending = new WeakMap();
const watcher = new IntersectionObserver(
  entries => entries.forEach(entry => entry.isIntersecting && drawNow(entry.target)),
  { rootMargin: "1000px" });

function drawLater(element, work) {
  pending.set(element, work);
  watcher.observe(element);
}

function drawNow(element) {
  const work = pending.get(element);
  pending.delete(element);
  watcher.unobserve(element);
  work?.();
}

// The tokens, and the words of any text that the pipeline has left without.
function allTokens(doc) {
  const tokens = [];
  let end = 0;
  for (const token of [...doc.tokens, { begin: doc.text.length }]) {
    if (token.begin < end) continue;
    for (const word of doc.text.slice(end, token.begin).matchAll(/\S+/g)) {
      tokens.push({ begin: end + word.index, end: end + word.index + word[0].length, text: word[0] });
    }
    if (token.end > token.begin) tokens.push(token);
    end = token.end ?? token.begin;
  }
  return tokens;
}

// Lists each span under its tokens, and gives it the first and the last of them.
function attach(tokens, spans, layer) {
  let from = 0;
  for (const span of spans) {
    while (from < tokens.length && tokens[from].end <= span.begin) from++;
    for (let i = from; i < tokens.length && tokens[i].begin < span.end; i++) {
      (tokens[i][layer] ??= []).push(span);
      span.first ??= tokens[i];
      span.last = tokens[i];
    }
  }
}

function mark(element, className, span, token) {
  colour(element, span.label).classList.add(className);
  element.classList.toggle("first", span.first === token);
  element.classList.toggle("last", span.last === token);
}

function drawToken(parent, token, doc) {
  const cell = add(parent, "span", "token");
  cell.tabIndex = token === doc.words[0] ? 0 : -1;
  const word = add(cell, "span", "word");
  const mentions = token.mentions ?? [];
  mentions.filter(m => m.first === token).forEach(m => colour(add(word, "span", "bracket"), m.chain));
  add(word, "span", "form", legible(token.text));
  for (const mention of mentions.filter(m => m.last === token).reverse()) {
    colour(add(word, "span", "bracket"), mention.chain).dataset.label = mention.chain;
  }
  if (word.classList.toggle("spaced", /\s/.test(doc.text.charAt(token.end)))) word.append(" ");
  // Of overlapping names the longest is highlighted. The card lists all.
  const name = token.names?.reduce((a, b) => (b.end - b.begin > a.end - a.begin ? b : a));
  if (name) {
    mark(word, "name", name, token);
    word.dataset.label = name.label;
  }
  const row = (className, label) => {
    const made = add(cell, "span", `row ${className}`);
    made.dataset.label = label ?? "";
    return made;
  };
  row("tag", token.pos ?? token.xpos);
  row("lemma", token.lemma);
  const chunk = token.chunks?.[0];
  const under = row("chunk", chunk?.first === token ? chunk.label : "");
  if (chunk) mark(under, "in", chunk, token);
  token.cell = cell;
  tokenOf.set(cell, token);
}

function drawSentence(parent, tokens, doc) {
  const sentence = add(parent, "div", "sentence");
  sentence.dataset.number = tokens[0].row + 1;
  tokens.forEach(token => drawToken(sentence, token, doc));
  for (const token of tokens) {
    for (const tree of (token.trees ?? []).filter(each => each.first === token)) {
      const box = add(sentence, "div", "tree scroll");
      box.dir = "ltr";
      drawLater(box, () => drawTree(box, tree, node => legible(doc.text.slice(node.begin, node.end))));
    }
  }
}

function drawKeys(text, doc) {
  const top = document.createDocumentFragment();
  const facts = [`Sentences: ${doc.sentences.length}`, `Tokens: ${doc.tokens.length}`];
  doc.categories.forEach(category => facts.push(`Category: ${category.label}`));
  add(top, "p", "note", facts.join(" · "));
  const types = add(top, "div", "keys types");
  for (const [label, names] of Map.groupBy(doc.names, name => name.label)) {
    colour(add(types, "span", "key", `${label} × ${names.length}`), label);
  }
  const chains = add(top, "div", "keys chains");
  for (const [number, mentions] of doc.chains) {
    const words = legible(mentions[0].text).replace(/^(.{40}).+/u, "$1…");
    const button = colour(add(chains, "button", "", `${number}: ${words} × ${mentions.length}`), number);
    button.title = "Go to the first mention. From there, Enter goes to the next.";
    button.addEventListener("click", () => goToMention(mentions[0]));
  }
  [types, chains].forEach(keys => { keys.hidden = !keys.hasChildNodes(); });
  text.before(top);
}

function drawDocument(article, doc) {
  doc.words = allTokens(doc);
  for (const layer of ["sentences", "chunks", "names", "mentions", "trees", "links"]) {
    attach(doc.words, doc[layer], layer);
  }
  doc.chains = Map.groupBy(doc.mentions.filter(mention => mention.first), mention => mention.chain);
  doc.rows = [];
  doc.words.forEach((token, index) => {
    if (index === 0 || token.sentences?.[0] !== doc.words[index - 1].sentences?.[0]) doc.rows.push([]);
    doc.rows.at(-1).push(Object.assign(token, { doc, index, row: doc.rows.length - 1 }));
  });
  const text = article.querySelector(".text");
  drawKeys(text, doc);
  text.classList.remove("plain");
  text.replaceChildren();
  doc.parts = [];
  for (let from = 0; from < doc.rows.length; from += SENTENCES_PER_PART) {
    const rows = doc.rows.slice(from, from + SENTENCES_PER_PART);
    // Until it is drawn a part holds its text, so the browser's search finds it.
    const part = add(text, "div", "part", legible(doc.text.slice(rows[0][0].begin, rows.at(-1).at(-1).end + 1)));
    drawLater(part, () => {
      part.replaceChildren();
      rows.forEach(tokens => drawSentence(part, tokens, doc));
    });
    doc.parts.push(part);
  }
  if (doc.parts.length > 0) drawNow(doc.parts[0]);
}

function cellOf(token) {
  drawNow(token.doc.parts[Math.floor(token.row / SENTENCES_PER_PART)]);
  return token.cell;
}

function addSwitch(name, on) {
  const label = add(document.getElementById("switches"), "label");
  const input = Object.assign(add(label, "input"), { type: "checkbox", role: "switch", checked: on });
  input.id = name.toLowerCase();
  label.append(name);
  const apply = () => document.body.classList.toggle(input.id, input.checked);
  input.addEventListener("change", apply);
  apply();
}

function start() {
  const articles = [...document.querySelectorAll("article")];
  const read = article => JSON.parse(article.querySelector("script").textContent);
  const present = new Set();
  for (const article of articles) {
    const doc = read(article);
    LAYERS.filter(([, , has]) => has(doc)).forEach(layer => present.add(layer));
    if (articles.length === 1) document.title = doc.id;
    drawLater(article, () => drawDocument(article, read(article)));
  }
  LAYERS.filter(layer => present.has(layer)).forEach(([name, on]) => addSwitch(name, on));
  document.getElementById("help").hidden = false;
  articles.slice(0, 1).forEach(drawNow);
}

start();
