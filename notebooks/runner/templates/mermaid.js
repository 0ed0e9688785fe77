// Draws each diagram in place of its source. One with a mistake keeps its source.
mermaid.initialize({ startOnLoad: false, suppressErrorRendering: true });
document.querySelectorAll("div.mermaid").forEach(async (holder, index) => {
  try {
    holder.innerHTML = (await mermaid.render(`diagram-${index}`, holder.textContent)).svg;
  } catch (error) {
    holder.className = "not-drawn";
    holder.prepend(`This diagram cannot be drawn: ${error.message}`);
  }
});
