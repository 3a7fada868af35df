/** Takes a file dropped or pasted anywhere on the page. `zone` has the class `dragging` while one is held over it. */
export function onFileGiven(zone: HTMLElement, take: (file: File) => void): void {
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Without this the browser would leave the page to open the file.
    event.preventDefault();
    zone.classList.add('dragging');
  });
  document.addEventListener('dragleave', () => zone.classList.remove('dragging'));

  const receive = (event: Event, transfer: DataTransfer | null) => {
    zone.classList.remove('dragging');
    const file = transfer?.files[0];
    if (!file) return;
    event.preventDefault();
    take(file);
  };
  document.addEventListener('drop', (event) => receive(event, event.dataTransfer));
  document.addEventListener('paste', (event) => {
    // Text copied from an office program comes with a picture of itself.
    if (!event.clipboardData?.types.includes('text/plain')) receive(event, event.clipboardData);
  });
}
