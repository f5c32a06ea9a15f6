// Keeps the solution in step with the form. Without this file the Solve button does the same.
"use strict";

const problemForm = () => document.getElementById("problem");
let fieldBeingEdited = null;
let fieldLastSent = null;
let pressedSolve = false;
let sentSinceTyping = false;

// A folded part that the reader has opened stays open when the page is updated.
Idiomorph.defaults.callbacks.beforeAttributeUpdated = (name, element, change) =>
  !(name === "open" && change === "remove");

// A reply to an older state of the form would overwrite what has been typed since.
document.addEventListener("input", (event) => {
  fieldBeingEdited = event.target.name;
  sentSinceTyping = false;
  event.target.closest(".mine")?.classList.add("stale");
  htmx.trigger(problemForm(), "htmx:abort");
}, true);

document.addEventListener("submit", (event) => {
  sentSinceTyping = true;
  pressedSolve = event.submitter?.id === "solve";
  if (event.submitter?.name) fieldLastSent = undefined;
}, true);

// A button pressed just after typing must not be cancelled by that typing's delayed request.
document.addEventListener("htmx:confirm", (event) => {
  if (sentSinceTyping && event.detail.triggeringEvent?.type === "input") event.preventDefault();
});

document.addEventListener("htmx:configRequest", (event) => {
  // Signing in from another tab changes the token, so the page's own may be out of date.
  const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/);
  if (token) event.detail.headers["X-CSRFToken"] = token[1];
  if (fieldBeingEdited !== fieldLastSent) event.detail.headers["X-New-Field"] = "true";
});

document.addEventListener("htmx:afterSwap", () => {
  fieldLastSent = fieldBeingEdited;
  document.getElementById("offline").hidden = true;
  if (pressedSolve) document.getElementById("result").scrollIntoView();
  pressedSolve = false;
});

for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  document.addEventListener(failure, () => {
    document.getElementById("offline").hidden = false;
  });
}

// On paper nothing can be unfolded.
window.addEventListener("beforeprint", () => {
  for (const part of document.querySelectorAll(".solution details")) part.open = true;
});
