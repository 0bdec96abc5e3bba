import type { Page } from '../execution-types';
import { chain, defineClass, method, type Self } from '../runtime/service';
import { refuse } from '../service-error';

interface OutputSelf extends Self {
  page: Omit<Page, 'kind'>;
}

export const HtmlOutput = defineClass<OutputSelf>(
  'HtmlOutput',
  {},
  {
    getContent: method('local', '', ({ page }) => page.html),
    append: chain('local', 'string', ({ page }, html: string) => (page.html += html)),
    setTitle: chain('local', 'string', ({ page }, title: string) => (page.title = title)),
    setWidth: chain('local', 'int', ({ page }, width: number) => (page.width = width)),
    setHeight: chain('local', 'int', ({ page }, height: number) => (page.height = height)),
  },
);

const SCRIPT = /(?<=<script\b[^>]*>)[^]*?(?=<\/script>)/gi;

/** Like Google's, it knows nothing of strings and regular expressions. */
const withoutComments = (script: string): string => script.replace(/\/\/.*|\/\*[^]*?(\*\/|$)/g, '');

function createHtmlOutput({ active }: Self, html = ''): object {
  const served = active.world.switches.slashesDamaged ? html.replace(SCRIPT, withoutComments) : html;
  return HtmlOutput.create({ active, page: { title: '', html: served, width: null, height: null } });
}

export const HtmlService = defineClass<Self>(
  'HtmlService',
  {},
  {
    createHtmlOutput: method('local', 'string?', createHtmlOutput),
    createHtmlOutputFromFile: method('local', 'string', (self, name: string) => {
      const html = self.active.machine.built.pages.get(name.replace(/\.html$/, ''));
      return createHtmlOutput(self, html ?? refuse(`No HTML file named ${name} was found.`));
    }),
  },
);
