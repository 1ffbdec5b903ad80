// Runs in the browser.

/** An example's Copy button gives the whole program that copy.ts has made for it. */
function copyProgram(event: MouseEvent): void {
  const button = event.target;
  if (!(button instanceof HTMLElement) || !button.matches("button.copy")) return;
  const program = button.closest<HTMLElement>(".example")?.dataset.program;
  if (program === undefined) return;
  event.stopPropagation();
  void navigator.clipboard.writeText(decodeURIComponent(program)).then(() => {
    button.classList.add("copied");
    setTimeout(() => button.classList.remove("copied"), 2000);
  });
}

/** VitePress searches after a pause, and until then Enter opens a result of the last search. So Enter waits. */
function holdEnterForResults(): void {
  const box = (): HTMLInputElement | null => document.querySelector("#localsearch-input");
  // The box is a new element each time that the search is opened.
  const searched = new WeakMap<HTMLInputElement, string>();
  let held: HTMLInputElement | undefined;

  window.addEventListener(
    "keydown",
    (event) => {
      const input = box();
      if (!input || event.target !== input || event.key !== "Enter" || event.isComposing) return;
      if (searched.get(input) === input.value) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      held = input;
    },
    { capture: true },
  );
  window.addEventListener("input", () => (held = undefined));
  // search.ts sends this as a search begins. Its results are there by the next task.
  window.addEventListener("searched", (event) => {
    const input = box();
    if (!input) return;
    searched.set(input, (event as CustomEvent<string>).detail);
    if (held === input)
      setTimeout(() => input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true })));
    held = undefined;
  });
}

export function enhanceApp(): void {
  // There is no window during the build.
  if (typeof window === "undefined") return;
  // Before VitePress's own listener, which copies only what is shown.
  window.addEventListener("click", copyProgram, { capture: true });
  holdEnterForResults();
}
