// Keeps the solution in step with the form. Without this file the Solve button does the same.
"use strict";

const problemForm = () => document.getElementById("problem");
let fieldBeingEdited = null;
let fieldLastSent = null;
let pressed = null;
let sentSinceTyping = false;

// A folded part that the reader has opened stays open when the page is updated.
Idiomorph.defaults.callbacks.beforeAttributeUpdated = (name, element, change) =>
  !(name === "open" && change === "remove");

// A reply to an older state of the form would overwrite what has been typed since.
document.addEventListener("input", (event) => {
  fieldBeingEdited = event.target.name;
  sentSinceTyping = false;
  pressed = null;
  event.target.closest(".mine")?.classList.add("stale");
  htmx.trigger(problemForm(), "htmx:abort");
  // A choice can change the fields that follow it, so it does not wait for a pause in typing.
  if (event.target.matches("select, [type=radio], [type=checkbox]")) {
    sentSinceTyping = true;
    htmx.trigger(problemForm(), "chosen");
  }
}, true);

document.addEventListener("submit", (event) => {
  sentSinceTyping = true;
  const { id, name, value } = event.submitter ?? {};
  pressed = { id, name, value };
  if (event.submitter?.name) fieldLastSent = undefined;
}, true);

// A button pressed just after typing must not be canceled by that typing's delayed request.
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
  if (pressed) goOnFrom(pressed);
  pressed = null;
});

// The button may be gone, or lie beyond what it made, so the focus moves to what comes next.
function goOnFrom({ id, name, value }) {
  const rows = (key) => document.getElementById(`rows-${key}`);
  if (id === "solve") {
    document.getElementById("result").focus({ preventScroll: true });
    document.getElementById("result").scrollIntoView();
  } else if (name === "add") {
    const added = [...rows(value).querySelectorAll(".row")].at(-1);
    added.querySelector("input:not([type=hidden]), select")?.focus();
  } else if (name === "remove") {
    rows(value.replace(/\.\d+$/, ""))?.querySelector(":scope > button")?.focus();
  }
}

for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  document.addEventListener(failure, (event) => {
    // A refusal for a limit comes as a plain sentence.
    const reply = event.detail.xhr;
    const isPlain = reply.getResponseHeader("Content-Type")?.startsWith("text/plain");
    document.getElementById("offline-why").textContent = isPlain ? reply.responseText : "";
    document.getElementById("offline").hidden = false;
  });
}

// On paper nothing can be unfolded.
window.addEventListener("beforeprint", () => {
  for (const part of document.querySelectorAll(".solution details")) part.open = true;
});
