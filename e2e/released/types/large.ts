// Large real types must neither be "excessively deep" nor go unchecked.
import type { PullRequestEvent, WebhookEvent } from '@octokit/webhooks-types';
import * as m from 'ADAPTER';
import { expect } from './runner.js';

declare const pullRequest: PullRequestEvent;
declare const anyEvent: WebhookEvent;
declare const input: HTMLInputElement;

expect(pullRequest).toMatchFields({
  action: 'opened',
  pull_request: {
    head: { repo: { owner: { login: m.startsWith('octo') } } },
    labels: m.some(m.fields({ name: 'bug' })),
  },
});
expect(pullRequest).toHaveProperties({ 'pull_request.head.repo.owner.login': 'octocat' }, ['sender.id']);
expect(anyEvent).toMatchFields({ sender: { login: 'octocat' }, repository: m.fields({ private: false }) });
expect(anyEvent).toHaveProperties({ 'sender.login': 'octocat' });
expect([anyEvent]).toContainEach([m.fields({ action: 'opened' })]);
m.assertMatch(pullRequest, m.fields({ action: 'closed' }));
pullRequest.pull_request.closed_at.trim();
// @ts-expect-error
expect(anyEvent).toMatchFields({ sender: { logn: 'octocat' } });
// @ts-expect-error
expect(anyEvent).toHaveProperties({ 'sender.logn': 'octocat' });

expect(input).toMatchFields({
  value: 'x',
  form: { ownerDocument: { body: { tagName: 'BODY' } } },
  classList: m.containsEach(['a']),
  dataset: { id: '1' },
});
expect(input).toHaveProperties({ 'parentElement.parentElement.style.color': 'red' });
expect(document.body.children).toMatchEvery(m.fields({ tagName: 'LI' }));
// @ts-expect-error
expect(input).toMatchFields({ parentElement: { tagNmae: 'P' } });
