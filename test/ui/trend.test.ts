import { expect, test } from 'vitest';
import { statistics } from '../../src/app/reports/statistics';
import { trend } from '../../src/ui/dialog/reports/figures';
import { finalized } from '../draft/fixtures';

test('the trend draws one line, under its latest name, for a lab whose ID was imported in another letter case', () => {
  const years = [
    { draft: 2, year: 2024, shares: [{ id: 'NDSL', name: 'NDSL', share: 1 }] },
    {
      draft: 1,
      year: 2026,
      shares: [
        { id: 'ndsl', name: 'Networks Lab', share: 0.25 },
        { id: 'soil', name: 'Soil Lab', share: 0.75 },
      ],
    },
  ];
  expect(trend({ ...statistics(finalized().draft, () => 0), trend: years })).toMatchObject({
    labels: ['2024', '2026'],
    series: [
      { name: 'Networks Lab', values: [1, 0.25] },
      { name: 'Soil Lab', values: [null, 0.75] },
    ],
  });
});
