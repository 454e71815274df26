import { itemsOf, lookUp, stringOf } from '../manifest/values.js';
import { definePublishRule } from '../rule.js';

export const publishDependency = definePublishRule({
  code: 'PUBLISH_DEPENDENCY',
  severity: 'error',
  description: 'A required module whose MaximumVersion has a star',
  check({ manifest: { get } }, report) {
    for (const specification of itemsOf(get('RequiredModules'))) {
      const most = lookUp(specification, 'MaximumVersion');
      if (!most || !stringOf(most).endsWith('*')) continue;
      report(
        most,
        "Publish-PSResource cannot pack a MaximumVersion with a star. Write a high number in its place, as in '2.999.999'.",
      );
    }
  },
});
