import { offerName } from '../fixes.js';
import { itemsOf, show, stringOf } from '../manifest/values.js';
import { definePublishRule } from '../rule.js';

export const publishTag = definePublishRule({
  code: 'PUBLISH_TAG',
  severity: 'warning',
  description: 'A tag with a space',
  check({ manifest, text }, report) {
    for (const tag of itemsOf(manifest.get('Tags'))) {
      const words = stringOf(tag)
        .trim()
        .split(/[\s,]*\s[\s,]*/);
      if (words.length < 2) continue;
      const reason = `Packing splits the tag ${show(tag)} at each space. Join its words, or make each a tag of its own.`;
      report(tag, reason, { fix: offerName(text, tag, words.join('-'), 'string') });
    }
  },
});
