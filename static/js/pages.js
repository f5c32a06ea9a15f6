// Buttons that copy a field, or that ask before doing what cannot be undone.
"use strict";

document.addEventListener("click", async (event) => {
  const button = event.target.closest("button");
  if (button?.dataset.confirm && !confirm(button.dataset.confirm)) event.preventDefault();
  if (!button?.dataset.copy) return;
  const field = document.getElementById(button.dataset.copy);
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Selected: now copy it";
  }
});

// A new course starts in the browser's own time zone.
for (const list of document.querySelectorAll("[data-own-zone]")) {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!list.querySelector("[selected]") && [...list.options].some((option) => option.value === own)) list.value = own;
}

// Leaving a page with an answer typed but not submitted asks first.
for (const form of document.querySelectorAll("[data-unsent]")) {
  const ask = (event) => event.preventDefault();
  form.addEventListener("input", () => window.addEventListener("beforeunload", ask));
  form.addEventListener("submit", () => window.removeEventListener("beforeunload", ask));
}

// A page that keeps itself up to date says when it cannot.
document.addEventListener("htmx:afterRequest", (event) => {
  document.getElementById("offline").hidden = Boolean(event.detail.successful);
});
