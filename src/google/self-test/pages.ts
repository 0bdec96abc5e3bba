import { HANDLER } from './scratch';

const STYLE = `
  body { margin: 0; font: 14px/1.5 Roboto, Arial, sans-serif; color: #202124; }
  p, ol { margin: 0 0 12px; }
  ol { padding-left: 20px; }
  a { color: #0b57d0; }
  button { margin: 2px 8px 2px 2px; padding: 8px 16px; border: 1px solid #747775; border-radius: 18px;
    background: #fff; color: #0b57d0; font: inherit; font-weight: 500; cursor: pointer; }
  button.primary { border-color: #0b57d0; background: #0b57d0; color: #fff; }
  button:disabled { opacity: 0.5; cursor: default; }
  textarea { box-sizing: border-box; width: 100%; height: 340px; margin-bottom: 8px; padding: 8px;
    font: 12px/1.4 monospace; white-space: pre; resize: none; }
  [role='status'] { margin-top: 8px; }`;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function page(body: string, width: number, height: number): GoogleAppsScript.HTML.HtmlOutput {
  const head = `<meta charset="utf-8"><title>Self-test</title><style>${STYLE}</style>`;
  const html = `<!doctype html><html lang="en"><head>${head}</head><body><main>${body}</main></body></html>`;
  return HtmlService.createHtmlOutput(html).setWidth(width).setHeight(height);
}

const GUIDE_SCRIPT = `
  <script>
    var facts = {};
    var buttons = document.querySelectorAll('button');
    function say(text, busy) {
      document.getElementById('status').textContent = text;
      buttons.forEach(function (button) { button.disabled = busy; });
    }
    buttons.forEach(function (button) {
      button.onclick = function () {
        say('Finishing. This can take a few minutes.', true);
        google.script.run
          .withSuccessHandler(function (text) { say(text || '', false); })
          .withFailureHandler(function (error) { say('That did not work. Please try again. ' + error.message, false); })
          .${HANDLER}({ step: button.id, facts: facts });
      };
    });
    google.script.run
      .withSuccessHandler(function (result) { facts.datesLost = result === null; })
      .withFailureHandler(function () { facts.datesLost = true; })
      .${HANDLER}({ step: 'date' });
  </script>`;

export function showGuide(link: string): void {
  const body = `
    <p>One check needs you.</p>
    <ol>
      <li><a href="${escaped(link)}" target="_blank" rel="noopener">Open the test Form</a> with the account that you use here.</li>
      <li>Answer its questions and submit it.</li>
      <li>Come back and press Finish.</li>
    </ol>
    <p>If you stop here, the scratch files are removed in about an hour.</p>
    <button id="finish" class="primary">Finish</button><button id="skip">Finish without the Form</button>
    <p id="status" role="status"></p>${GUIDE_SCRIPT}`;
  SpreadsheetApp.getUi().showModelessDialog(page(body, 460, 260), 'Self-test: one step left');
}

export function showReport(report: string, leftOver: string | null): void {
  const files =
    leftOver === null
      ? 'The scratch files have been removed.'
      : `Some scratch files could not be removed. Search Drive for “${escaped(leftOver)}” and delete them.`;
  const body = `
    <p>If a line says DIFFERS or FAILED, send this report to whoever maintains DRAP for you before you run a real draft.
    It holds no names, addresses or links. ${files}</p>
    <textarea id="report" aria-label="Report" readonly>${escaped(report)}</textarea>
    <button id="copy" class="primary">Copy the report</button><span id="status" role="status"></span>
    <script>
      document.getElementById('copy').onclick = function () {
        document.getElementById('report').select();
        document.getElementById('status').textContent =
          document.execCommand('copy') ? 'Copied.' : 'It is selected: copy it with the keyboard.';
      };
    </script>`;
  SpreadsheetApp.getUi().showModalDialog(page(body, 780, 460), 'Self-test report');
}
