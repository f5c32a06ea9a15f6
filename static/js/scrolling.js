// An equation too wide for the page scrolls, so the keyboard must reach it. The others are passed over.
"use strict";

function reachWideEquations() {
  const equations = [...document.querySelectorAll(".equation")];
  const isWide = equations.map((equation) => equation.scrollWidth > equation.clientWidth);
  equations.forEach((equation, n) => {
    if (isWide[n]) equation.tabIndex = 0;
    else equation.removeAttribute("tabindex");
  });
}

for (const change of ["load", "resize", "toggle", "htmx:afterSwap"]) {
  window.addEventListener(change, reachWideEquations, true);
}
document.fonts.addEventListener("loadingdone", reachWideEquations);
