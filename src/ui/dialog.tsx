import { render } from 'preact';
import { Dialog } from './dialog/app';
import { Guard } from './parts/guard';
import { Connected } from './server/context';
import './styles/base.css';
import './styles/controls.css';
import './styles/dialog.css';
import './styles/proposal.css';

const root = document.getElementById('app');
const [page = '', draft] = (root?.dataset.route ?? '').split(':');
if (root)
  render(
    <Guard>
      <Connected draft={Number(draft) || undefined}>
        <Dialog page={page} />
      </Connected>
    </Guard>,
    root,
  );
