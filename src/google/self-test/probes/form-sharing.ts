import { throws, type Prober } from '../prober';
import { probeDrive } from './drive';

type Form = GoogleAppsScript.Forms.Form;

/** `form` was made without saying whether it is published. */
export function probeFormSharing(prober: Prober, form: Form): void {
  const advanced = form.supportsAdvancedResponderPermissions();
  prober.ask('advancedResponderPermissions', 'A new Form has the publish methods', () => advanced);
  if (advanced) probePublishing(prober, form);
  probeDrive(prober, form.getId(), advanced);
}

function probePublishing({ check, ask, edit }: Prober, form: Form): void {
  ask('newFormsPublished', 'A new Form is published', () => form.isPublished());
  edit(() => form.setPublished(false));
  ask('unpublishedStaysShut', 'setAcceptingResponses throws while unpublished', () =>
    throws(() => edit(() => form.setAcceptingResponses(true))),
  );
  ask('publishedUrlThrows', 'getPublishedUrl throws while unpublished', () => throws(() => form.getPublishedUrl()));
  const answer = edit(() => form.addTextItem()).createResponse('a');
  ask('prefilledUrlThrows', 'toPrefilledUrl throws while unpublished', () =>
    throws(() => form.createResponse().withItemResponse(answer).toPrefilledUrl()),
  );
  check('publishingOpens', 'setPublished also opens the Form', () =>
    edit(() => form.setPublished(true)).isAcceptingResponses(),
  );
  edit(() => form.setPublished(false));
}
