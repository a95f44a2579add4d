type Child = Node | string | false | undefined;

/** An element. Children are appended as nodes or as text, never parsed, so an error's text stays text. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.filter((child): child is Node | string => !!child));
  return element;
}

export function titled<Element extends HTMLElement>(element: Element, title: string): Element {
  element.title = title;
  return element;
}

export function definitions(className: string, entries: [string, unknown][]): HTMLElement | undefined {
  const rows = entries.flatMap(([key, value]) =>
    value === undefined
      ? []
      : [h('dt', '', key), h('dd', '', typeof value === 'string' ? value : JSON.stringify(value))],
  );
  return rows.length > 0 ? h('dl', className, ...rows) : undefined;
}

export const clock = (time: number) => new Date(time).toLocaleTimeString([], { hourCycle: 'h23' });
export const counted = (count: number, noun: string) =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
