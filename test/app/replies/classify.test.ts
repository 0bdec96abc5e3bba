import { describe, expect, it } from 'vitest';
import { MARKER } from '../../../src/app/messages';
import { bouncedTag, classify, HEADERS, senderOf, tagOf } from '../../../src/app/replies';
import { TAG } from '../messages/mailroom';
import { incoming } from './incoming';

const FOUND = { threadWord: 'k3x9q2ab', code: '7QW4MZ81HTRD' };
const OTHER = '[ref aaaaaaaa BBBBBBBBBBBB]';

describe('classify', () => {
  it.each([
    ['auto-submitted', 'auto-replied', 'automatic'],
    ['auto-submitted', 'No', 'reply'],
    ['x-autoreply', 'yes', 'automatic'],
    ['x-autorespond', 'Away', 'automatic'],
    ['precedence', 'bulk', 'automatic'],
    ['return-path', '<>', 'automatic'],
    ['return-path', '<optics@example.edu>', 'reply'],
    ['content-type', 'multipart/report; report-type=disposition-notification', 'automatic'],
    ['content-type', 'multipart/report; report-type="delivery-status"', 'bounce'],
    ['x-failed-recipients', 'gone@example.edu', 'bounce'],
    ['authentication-results', 'mx; dkim=pass; spf=pass; dmarc=pass', 'reply'],
    ['authentication-results', 'mx; dkim=none; spf=neutral smtp.mailfrom=spf=fail@example.edu', 'reply'],
    ['authentication-results', 'mx; arc=pass (i=1 spf=fail (old)); spf=pass', 'reply'],
    ['authentication-results', 'mx; dkim=pass;\r\n\tDMARC = FAIL (p=NONE)', 'unauthenticated'],
    ['authentication-results', 'mx;spf=softfail', 'unauthenticated'],
    ['authentication-results', 'dkim=fail; spf=pass', 'unauthenticated'],
    ['received-spf', 'Fail (not permitted)', 'unauthenticated'],
  ])('takes %s: %s for %s', (name, value, kind) => {
    expect(classify(incoming({ text: 'NONE' }, { [name]: value }))).toBe(kind);
  });

  it.each([
    ['Automatic reply: [DRAP] Round 1', 'automatic'],
    ['Out of Office Re: [DRAP] Round 1', 'automatic'],
    ['Réponse automatique : [DRAP] Round 1', 'automatic'],
    ['Abwesenheitsnotiz: [DRAP] Round 1', 'automatic'],
    ['Read: [DRAP] Round 1', 'automatic'],
    ['Undeliverable: [DRAP] Round 1', 'bounce'],
    ['Delivery Status Notification (Failure)', 'bounce'],
    ['Delivery Status Notification (Delay)', 'automatic'],
    ['AW: [DRAP] Round 1', 'reply'],
    ['回复：[DRAP] Round 1', 'reply'],
    ['Re: [DRAP] Round 1: 2 candidates for Automatic Response and Undeliverable Mail Lab', 'reply'],
  ])('takes the subject %s for %s', (subject, kind) => {
    expect(classify(incoming({ subject, text: 'NONE' }))).toBe(kind);
  });

  it('knows the product’s own mail when the marker is wrapped, whatever its headers', () => {
    const own = { subject: '[DRAP] Round 1', text: `Hello,\n-- \n${MARKER.replace(' by', '\r\nby')}.` };
    expect(classify(incoming(own, { 'auto-submitted': 'auto-generated' }))).toBe('own');
  });

  it('takes a reply whose history is not marked at all for a reply', () => {
    expect(classify(incoming({ text: `NONE\n\nHello,\n${MARKER}.` }))).toBe('reply');
  });

  it('takes a bounce that returns the whole message for a bounce', () => {
    const from = 'Mail Delivery Subsystem <MAILER-DAEMON@mail.example>';
    expect(classify(incoming({ from, subject: 'Not sent', text: MARKER }))).toBe('bounce');
  });

  it('reads just the headers that it lists, and minds none being absent', () => {
    const read = new Set<string>();
    expect(classify(incoming({ header: (name) => (read.add(name), '') }))).toBe('reply');
    expect(read).toEqual(new Set(HEADERS));
  });
});

describe('the sender', () => {
  it.each([
    ' Ana@Example.edu ',
    'Ana <ANA@example.edu>',
    '<ana@example.edu>',
    '"Example, Ana (PhD" <ana@example.edu>',
    'Ana :( <ana@example.edu>',
    'head@example.edu <ana@example.edu>',
    '"Head <head@example.edu>" <ana@example.edu>',
    'Head <head@example.edu> <ana@example.edu>',
    'ana@example.edu (Head <head@example.edu>)',
    '<ana@example.edu> (a (b) \\) <head@example.edu>)',
  ])('of %s is Ana', (from) => {
    expect(senderOf(from)).toBe('ana@example.edu');
  });
});

describe('the tag', () => {
  it('is found across folded white space, after anything that looks like one', () => {
    expect(tagOf('Re: [DRAP] x [ref\r\n k3x9q2ab\t7QW4MZ81HTRD] (fwd)')).toEqual(FOUND);
    expect(tagOf(`[DRAP] ${OTHER} Lab ${TAG}`)).toEqual(FOUND);
  });

  it.each(['', TAG.slice(0, -1), TAG.replace('D]', ']'), TAG.toLowerCase()])('is not found in %j', (text) => {
    expect(tagOf(text)).toBeNull();
  });

  it('is found in a bounce’s subject, text or HTML', () => {
    const subject = 'Delivery Status Notification (Failure)';
    expect(bouncedTag(incoming({ text: OTHER }))).toEqual(FOUND);
    expect(bouncedTag(incoming({ subject, text: `Subject: x ${TAG}\n| ${OTHER}` }))).toEqual(FOUND);
    expect(bouncedTag(incoming({ subject, html: `<p>${TAG.replace(' ', '&nbsp;')}</p>` }))).toEqual(FOUND);
    expect(bouncedTag(incoming({ subject }))).toBeNull();
  });
});
