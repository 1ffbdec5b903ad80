// Runs in the browser. An example's Copy button gives the whole program that copy.ts has made for it.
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

export function enhanceApp(): void {
  // Before VitePress's own listener, which copies only what is shown. There is no window during the build.
  if (typeof window !== "undefined") window.addEventListener("click", copyProgram, { capture: true });
}
