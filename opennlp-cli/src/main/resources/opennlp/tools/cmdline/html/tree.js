// Draws a parse tree as SVG, with the words on one line and each phrase above its children.
const LEVEL = 32;
const MARGIN = 12;
const ruler = document.createElement("canvas").getContext("2d");
ruler.font = "bold 13px system-ui, sans-serif";

function shape(parent, name, attributes, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  Object.entries(attributes).forEach(([key, value]) => made.setAttribute(key, value));
  made.textContent = text;
  parent.append(made);
  return made;
}

function height(node) {
  return node.children.reduce((most, child) => Math.max(most, height(child) + 1), 0);
}

function drawTree(parent, tree, wordOf) {
  const root = tree.label === "TOP" && tree.children.length === 1 ? tree.children[0] : tree;
  const bottom = MARGIN + 10 + height(root) * LEVEL;
  const svg = shape(parent, "svg", { role: "img", height: bottom + 20 + MARGIN });
  let right = MARGIN;

  // Returns the place of the node's label, and the node in brackets for screen readers. A word
  // makes room for the phrases that stand straight above it.
  function draw(node, above = []) {
    if (node.children.length === 0) {
      const word = wordOf(node);
      const width = Math.max(...[word, node.label, ...above].map(s => ruler.measureText(s).width)) + 10;
      const x = right + width / 2;
      right += width;
      shape(svg, "text", { x, y: bottom, class: "preterminal" }, node.label);
      shape(svg, "text", { x, y: bottom + 18 }, word);
      return { x, y: bottom, brackets: `(${node.label} ${word})` };
    }
    const below = node.children.map(child => draw(child, node.children.length === 1 ? [...above, node.label] : []));
    const x = (below[0].x + below.at(-1).x) / 2;
    const y = below.reduce((top, child) => Math.min(top, child.y), bottom) - LEVEL;
    const drops = below.map(child => `M${child.x} ${y + 11}V${child.y - 13}`);
    shape(svg, "path", { d: `M${x} ${y + 4}v7M${below[0].x} ${y + 11}H${below.at(-1).x}${drops.join("")}` });
    shape(svg, "text", { x, y, class: "phrase" }, node.label);
    return { x, y, brackets: `(${node.label} ${below.map(child => child.brackets).join(" ")})` };
  }

  svg.setAttribute("aria-label", draw(root).brackets);
  svg.setAttribute("width", right + MARGIN);
}
