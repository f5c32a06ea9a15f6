"use strict";

// What is too wide for the page scrolls, so the keyboard must reach it. The rest is passed over.
function reachWhatScrolls() {
  const boxes = [...document.querySelectorAll(".equation, .wide > div")];
  const isWide = boxes.map((box) => box.scrollWidth > box.clientWidth);
  boxes.forEach((box, n) => {
    if (isWide[n]) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  });
}

for (const change of ["load", "resize", "toggle", "htmx:afterSwap"]) {
  window.addEventListener(change, reachWhatScrolls, true);
}
document.fonts.addEventListener("loadingdone", reachWhatScrolls);

const READING_LINE = 110; // pixels from the top of the window

function markWhereTheReaderIs() {
  for (const contents of document.querySelectorAll(".contents")) {
    const links = [...contents.querySelectorAll("a")];
    const here = links.findLast((link) => {
      const part = document.getElementById(link.hash.slice(1));
      return (part.closest(".folded") ?? part).getBoundingClientRect().top < READING_LINE;
    });
    for (const link of links) link.ariaCurrent = link === here ? "true" : null;
    const summary = contents.querySelector("summary");
    if (here) summary.dataset.here = here.textContent;
    else delete summary.dataset.here;
  }
}

window.addEventListener("scroll", markWhereTheReaderIs, { passive: true });
window.addEventListener("htmx:afterSwap", markWhereTheReaderIs);
document.addEventListener("click", (event) => {
  const link = event.target.closest('.solution a[href^="#"]');
  if (!link) return;
  link.closest(".contents details")?.removeAttribute("open");
  document.getElementById(link.hash.slice(1))?.closest(".folded")?.setAttribute("open", "");
});
