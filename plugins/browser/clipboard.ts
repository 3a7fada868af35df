/** Selects the text where it cannot be copied: a page over plain http has no clipboard, and a reader may refuse it. */
export async function copyOrSelect(source: HTMLElement): Promise<'copied' | 'selected'> {
  try {
    await navigator.clipboard.writeText(source.textContent);
    return 'copied';
  } catch {
    source.scrollIntoView({ block: 'nearest' });
    if (source instanceof HTMLTextAreaElement) source.select();
    else getSelection()?.selectAllChildren(source);
    return 'selected';
  }
}
