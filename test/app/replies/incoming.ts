import type { IncomingMail } from '../../../src/app/ports/mail';

export function incoming(parts: Partial<IncomingMail>, headers: Record<string, string> = {}): IncomingMail {
  return {
    id: 'm1',
    at: 0,
    from: 'Olga Reyes <optics@example.edu>',
    subject: 'Re: [DRAP] Round 1: 2 candidates for Optics Lab [ref k3x9q2ab 7QW4MZ81HTRD]',
    text: '',
    html: '',
    header: (name) => headers[name] ?? '',
    ...parts,
  };
}
