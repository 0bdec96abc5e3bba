import { phrase } from './tokens';

export function wordSet(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}

/** Never part of a name, whatever a student has registered as theirs. */
export const NEVER_A_NAME = wordSet(`
  and or nor not no never none nobody neither either all both everyone everybody except but without unless if only also
  instead maybe perhaps take please thanks`);

/** A greeting or signature that holds one of these may be saying something about the answer. */
export const ABOUT_THE_ANSWER = new Set([
  ...NEVER_A_NAME,
  ...wordSet(`
    i we you they them it me us my our this that these those is are was be would could should must can cannot might
    ps p.s nb edit update correction actually rather sorry oops wait hold stop cancel ignore disregard scratch undo
    dont cant wont just oh withdraw withdrawn cancelled canceled retracted final conditional conditionally
    add plus minus too drop remove reject decline skip exclude excluding swap replace change keep accept taking pick
    choose prefer want backup reserve waitlist alternatively otherwise else however although though provided assuming
    subject pending depending tentative tentatively provisional provisionally preliminary possibly probably unsure tbc
    nevermind mistake wrong error typo void invalid answer unofficial temporary temporarily optional ideally hopefully
    preferably likely unconfirmed undecided uncertain permitting
    tbd approval confirm when once until after before later tomorrow tonight next yet monday tuesday wednesday thursday
    friday saturday sunday start close run lottery round candidate candidates number one two three first second third last`),
]);

const GREAT = '(?:very |so )?much|a lot|again|in advance|kindly|po|all|everyone';
const DEED = 'organi[sz]ing|coordinating|running|sending|sharing|handling|arranging';
const THING =
  'list(?: of (?:candidates|students))?|candidates|e-?mail|mail|message|note|reminder|help|update|patience|information|info|work|efforts?|time|draft|confirmation';

export const GREETING = phrase(
  'dear|hi|hello|hey|greetings|(?:good )?(?:morning|afternoon|evening)|good day|hola|bonjour|hallo|guten tag|ciao|ola',
);
export const ADDRESSEES = wordSet(
  'all everyone there admin admins administrator team colleague colleagues committee coordinator sir madam maam drap po',
);

export const THANKS = phrase(
  `(?:(?:with )?(?:many )?thanks|thank you|thank-you|thx|tnx|ty|much appreciated|(?:maraming )?salamat|gracias|merci|danke)(?: (?:${GREAT}))*(?: for (?:this|(?:all )?(?:the|your|this) (?:${THING})|(?:${DEED})(?: this| these| them| everything| the (?:${THING}))?))?(?: (?:and|&)(?= (?:best|kind|warm|regards|god bless|have a)))?`,
);

export const SIGN_OFF = phrase(
  '(?:with )?(?:(?:very )?best |kind(?:est)? |warm(?:est)? )?(?:regards|wishes)',
  '(?:all (?:the|my) |very )?best',
  'yours(?: sincerely| truly| faithfully)?',
  '(?:sincerely|respectfully|very truly)(?: yours)?',
  'cheers|warmly|cordially|take care|god bless|br|rgds|lg|mfg|saludos|cordialement|(?:mit freundlichen|viele|beste) gru(?:ss|ß)en?',
);

const SORRY = '(?:sorry|(?:my )?apologies) for (?:the|my)';

/** After an answer, it would announce another. */
export const APOLOGY = phrase(`${SORRY} (?:confusion|mix-up)`);

export const PLEASANTRY = phrase(
  '(?:i )?hope (?:you are (?:(?:doing )?well|having a (?:good|nice|great) (?:day|week))|all is well|this (?:e-?mail |message )?finds you well)',
  `${SORRY} (?:delay(?: in (?:replying|responding))?|(?:late|slow|delayed) (?:reply|response|answer))`,
  '(?:(?:i|we) look|(?:i am |we are )?looking) forward to (?:working with|meeting|having) them',
  'have a (?:nice|good|great|lovely) (?:day|week|weekend|evening)',
  '(?:please )?let me know if you (?:need anything(?: else)?|have any questions)',
  '(?:please )?see (?:my (?:answer|reply) )?below|(?:my )?(?:answer|reply) (?:is )?below',
  'to whom it may concern',
);
