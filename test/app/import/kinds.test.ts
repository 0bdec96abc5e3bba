import { describe, expect, test } from 'vitest';
import { ANA, LABS, PERSON, rankingsIn } from '../tables/read';

const BEN = 'ben@example.edu,008,Ben,Ng';
const READ = [`${ANA},soil,optics`, `${BEN},robots,soil`];
const reads = (file: string, students = READ) => expect(rankingsIn(file)).toMatchObject({ complaints: [], students });

test.each([
  'E-Mail-Adresse,Matrikel-Nr.,Vorname,Name,Erstwunsch,Zweitwunsch',
  'Adresse électronique,N° d’étudiant,Prénom(s),NOM,Vœu n°1,Vœu n°2',
  'Courriel,Matricule,Prénom,Nom de famille,Premier choix,2e choix',
  'Correo,Matrícula,Nombre(s),Apellidos,1ª opción,2da opción',
  'Endereço de e-mail,Número de matrícula,Nome,Sobrenome,Primeira opção,Segunda opção',
  'Indirizzo email,Matricola,Nome,Cognome,Prima scelta,Seconda scelta',
  'E-mailadres,Studentnummer,Voornaam,Achternaam,Eerste keuze,2e keuze',
  'E-post,Studentnummer,Förnamn,Efternamn,Förstahandsval,Andrahandsval',
  'Adres e-mail,Numer albumu,Imię,Nazwisko,Pierwszy wybór,Drugi wybór',
  'E-posta,Öğrenci Numarası,Adı,Soyadı,1. Tercih,2. Tercih',
  'Почта,Номер студенческого билета,Имя,Фамилия,Первый выбор,Второй выбор',
  'メールアドレス,学籍番号,名,姓,第一希望の研究室,第二希望の研究室',
  '电子邮箱,学号,名,姓,第一志愿,第二志愿',
  '이메일 주소,학번,이름,성,1지망,2지망',
  'Email,MSSV,Tên,Họ,Nguyện vọng 1,Nguyện vọng 2',
  'Anwani,Student ID,First name,Last name,Chaguo la 1,Chaguo la 2',
  `${PERSON},Which group do you like best? (1st),Which is your 2nd favourite topic?`,
  'メール,学籍番号,氏名（名）,氏名（姓）,志愿一,志愿二',
  'Mail,Matr.-Nr.,Full name - First name,Full Name (Last),Prio 1,Prio 2',
  `${PERSON},Which lab would you most like to join?,If you do not get your first choice what is your second?`,
  `${PERSON},Q5: Top choice,Year 4 - Second choice`,
  `${PERSON},Year 4 - First choice,Q6: Second choice`,
  `${PERSON},Final year project 1,Final year project 2`,
  `${PERSON},Most preferred lab,Second most preferred lab`,
  `${PERSON},Pick your top 2 labs [First],Pick your top 2 labs [Second]`,
])('the headings %s need no question', (header) => reads(`${header}\n${ANA},soil,optics\n${BEN},robots,soil`));

test.each([
  '{$a,$b}',
  '[""$a"", ""$b""]',
  '1: $a, \n2: $b',
  '2) $b 1) $a',
  '(1) $a; (2) $b',
  '1st choice: $a\n2nd choice: $b',
  '$b (2), $a (1)',
  '#1 $a, #2 $b',
  '{""1"": ""$a"", ""2"": ""$b""}',
  '{$a},{$b}',
  '$a then $b',
  '$a > $b',
  '$a / $b',
  '$a - $b',
  '$b - 2\n$a - 1',
  '$a $b',
  '$a、$b',
])('a list written as %j is read', (form) => {
  const list = (a: string, b: string) => `"${form.replace('$a', a).replace('$b', b)}"`;
  reads(`${PERSON},Ranking\n${ANA},${list('soil', 'optics')}\n${BEN},${list('robots', 'soil')}`);
});

describe('a row for each choice', () => {
  test.each([
    `${PERSON},Lab,Priority\n${ANA},optics,2\n${BEN},robots,1\n${ANA},soil,1\n${BEN},soil,2`,
    `${PERSON},Choice no.,Group\n${ANA},1st,soil\n,,,,2nd,optics\n${BEN},1st,robots\n,,,,2nd,soil`,
    `${PERSON},Rank,Lab,Submitted\n${ANA},1,robots,2026-06-01 9:00\n${ANA},1,soil,2026-06-02 9:00\n${ANA},2,optics,2026-06-02 9:00\n${BEN},1,robots,2026-06-01 9:00\n${BEN},2,soil,2026-06-01 9:01`,
  ])('%# is read whole', (file) => reads(file));

  test.each([
    ['1,robots,1', '1,soil,5', '2,optics,1'],
    ['1,soil,5', '2,optics,1', '1,robots,1'],
  ])('keeps two attempts apart, however the rows are sorted: %s %s %s', (...rows) => {
    const lines = rows.map((row) => `${ANA},${row.replace(/\d$/, '2026-06-0$& 9:00')}`);
    reads(`${PERSON},Rank,Lab,Submitted\n${lines.join('\n')}`, [`${ANA},soil`]);
  });

  test('says which column the heads will read', () => {
    expect(rankingsIn(`${PERSON},Rank,Lab,Notes\n${ANA},1,soil,checked\n${ANA},2,optics,`).remarks).toEqual([
      'Heads will read what is in column G (“Notes”), as the students’ notes.',
    ]);
  });

  test('tells rank from lab where labs go by numbers', () => {
    const labs = LABS.map((lab, i) => ({ ...lab, id: String(i + 1) }));
    expect(rankingsIn(`${PERSON},Rank,Project\n${ANA},1,3\n${ANA},2,1`, labs).students).toEqual([`${ANA},3,1`]);
  });

  test('names the row of a faulty choice, and imports none of that student’s', () => {
    expect(rankingsIn(`${PERSON},Rank,Lab\n${ANA},1,soil\n${ANA},2,moon\n${BEN},1,soil`)).toMatchObject({
      students: [`${BEN},soil`],
      faults: [{ row: 3, value: 'moon' }],
    });
  });
});

test.each([
  ['Name', 'Ana de la Peña', 'Ana de la Peña,'],
  ['Name (Last, First)', 'de la Peña, Ana', 'Ana,de la Peña'],
  ['Student', 'Ana Peña, Jr.', 'Ana Peña, Jr.,'],
  ['Your full name', 'Peña, Jr., Ana', 'Ana,Peña, Jr.'],
  ['Vor- und Nachname', 'Ana Peña', 'Ana Peña,'],
  ['Nom et prénom', 'Peña Ana', 'Peña Ana,'],
  ['氏名', '山野 花', '山野 花,'],
])('under “%s”, %s is divided only at a comma', (heading, name, read) => {
  reads(`Email,Student ID,"${heading}",Nickname,Ranks\na@example.edu,7,"${name}",Annie,soil`, [
    `a@example.edu,7,${read},soil`,
  ]);
});

test('a whole name wins over half of itself, or a short form', () => {
  reads('Email,Student ID,Full name,First name,Ranks\na@example.edu,7,Robert Ng,Bob,soil', [
    'a@example.edu,7,Robert Ng,,soil',
  ]);
  reads('Email,Student ID,Name,Surname,Ranks\na@example.edu,7,Ana Peña,Peña,soil', ['a@example.edu,7,Ana Peña,,soil']);
});

describe('an export of', () => {
  test('Microsoft Forms, in German, is read by the typed names and not the account’s', () => {
    const file = `ID,Startzeit,Fertigstellungszeit,E-Mail,Name,Ihre E-Mail,Matrikelnummer,Vorname,Name2,Welche Labore?
7,2.6.26 9:00:00,2.6.26 9:05:00,anonymous,,${ANA},soil;optics;robots;`;
    expect(rankingsIn(file)).toMatchObject({ exporter: 'Microsoft Forms', students: [`${ANA},soil,optics,robots`] });
  });

  const QUALTRICS = `StartDate,EndDate,Status,Finished,ResponseId,RecipientLastName,RecipientFirstName,RecipientEmail,Q1,Q2_1,Q2_2,Q2_3
Startdatum,Enddatum,Antworttyp,Beendet,Antwort-ID,Nachname,Vorname,E-Mail,Student number,Rank - Optics Lab,Rank - Robots Lab,Rank - soil
"{""ImportId"":""startDate""}","{""ImportId"":""endDate""}",,,,,,,,,,`;
  const attempt = (day: number, status: number, finished: number, rest: string) =>
    `2026-06-0${day} 09:00:00,2026-06-0${day} 09:05:00,${status},${finished},R_${day},${rest}`;

  test('Qualtrics passes over previews, abandoned attempts, and an unfinished one beside a finished one', () => {
    const rows = [
      attempt(1, 1, 1, 'Test,Test,admin@example.edu,1,1,2,3'),
      attempt(2, 0, 1, 'Peña,Ana,ana@example.edu,007,2,,1'),
      attempt(3, 0, 0, 'Peña,Ana,ana@example.edu,007,1,,'),
      attempt(4, 0, 0, 'Lund,Cai,cai@example.edu,,,,'),
      attempt(5, 0, 0, 'Ng,Ben,ben@example.edu,008,,1,2'),
    ];
    expect(rankingsIn([QUALTRICS, ...rows].join('\n'))).toMatchObject({
      complaints: [],
      students: READ,
      repeatedRows: [6],
      remarks: [expect.stringContaining('row 6'), expect.stringContaining('row 7'), expect.stringContaining('row 8')],
    });
  });

  test('Qualtrics passes over the order in which options were shown, and -99', () => {
    const file = `StartDate,Finished,Q1,Q2,Q3,Q4,Q5_1,Q5_2,Q5_3,Q5_DO
Start Date,Finished,${PERSON.replace(/[^,]+/g, 'Your name and email - $&')},Rank - Optics Lab,Rank - Robots Lab,Rank - soil,Rank - Display Order
2026-06-01 09:00:00,True,${ANA},2,-99,1,robots|optics|soil`;
    reads(file, [READ[0]!]);
  });

  test('a quiz of Microsoft Forms passes over each question’s points', () => {
    const file = `ID,Start time,Completion time,Email,Name,Student number,Points - Student number,First choice,Points - First choice
1,6/2/26 9:00:00,6/2/26 9:05:00,ana@example.edu,"Peña, Ana",007,0,soil,0`;
    reads(file, [`${ANA},soil`]);
  });

  test('Moodle counts from its highest number without the columns of the allocation too', () => {
    reads(`${PERSON},soil,soil - Text,optics,optics - Text\n${ANA},2,1. Choice,1,2. Choice`, [READ[0]!]);
  });

  const moodle = (
    ...cells: string[]
  ) => `ID,E-Mail-Adresse,ID-Nummer,Vorname,Nachname,${['Optics Lab', 'Robots Lab', 'soil'].map((lab) => `${lab},${lab} - Text,${lab} - Zuteilung`)}
,,,,,Group A,Group A,Group A,,,,,,
4101,${ANA},${cells.map((cell) => `${cell},Nein`)}`;

  test('Moodle’s ranking counts from its highest number', () => {
    reads(moodle('1,2. Wahl', ',Unbewertet', '2,1. Wahl'), [READ[0]!]);
  });

  test('Moodle’s other strategies are asked about, even where they look like ranks', () => {
    for (const file of [moodle('1,1', '3,3', '2,2'), moodle('1,Accept', '0,Deny', '1,Accept')])
      expect(rankingsIn(file)).toMatchObject({ students: [], questions: [{ kind: 'order' }] });
  });
});

describe('the Roster', () => {
  const roster = [
    { email: 'ana@example.edu', number: '007', givenName: 'Ana', familyName: 'Peña' },
    { email: 'ben@example.edu', number: '008', givenName: 'Ben', familyName: 'Ng' },
    { email: 'ng@example.edu', number: '009', givenName: 'Ben', familyName: 'Ng' },
  ];

  test.each([
    ['Email', 'ANA@example.edu', ANA],
    ['Student ID', '7', ANA],
    ['Name', '"PENA, Ana"', 'ana@example.edu,007,Ana,PENA'],
  ])('completes a row that has only its %s', (heading, cell, person) => {
    expect(rankingsIn(`${heading},1st choice\n${cell},soil`, LABS, { roster }).students).toEqual([`${person},soil`]);
  });

  test('completes half a name, which is otherwise faulty', () => {
    const file = `${PERSON},1st choice\nana@example.edu,007,Ana,,soil\n${BEN},soil`;
    expect(rankingsIn(file, LABS, { roster }).students[0]).toBe(`${ANA},soil`);
    expect(rankingsIn(file).complaints).toEqual([expect.stringContaining('Row 2: The family name is missing.')]);
  });

  test.each([
    ['Campus card', '007'],
    ['Student', '007'],
    ['Email,Student ID', 'anonymous,007'],
    ['Email,Student ID', 'ana@example.edu,N/A'],
    ['Email,First name', 'ana@example.edu,Ana'],
  ])('completes a row whose %s is %s', (heading, cells) => {
    expect(rankingsIn(`${heading},1st choice\n${cells},soil`, LABS, { roster }).students).toEqual([`${ANA},soil`]);
  });

  test('knows its numbers in a row for each choice', () => {
    expect(rankingsIn('Card,Rank,Lab\n007,2,optics\n007,1,soil', LABS, { roster }).students).toEqual([READ[0]]);
  });

  test('vouches for a student who has one name', () => {
    const sari = { email: 'sari@example.edu', number: '010', givenName: 'Sari', familyName: '' };
    const file = `${PERSON},1st choice\nsari@example.edu,010,Sari,,soil\n${BEN},soil`;
    expect(rankingsIn(file, LABS, { roster: [sari] }).students[0]).toBe('sari@example.edu,010,Sari,,soil');
  });

  test.each([
    ['Ben Stone', false],
    ['Li En', false],
    ['Ana Ng Lee', false],
    ['Benjamin Ng', true],
    ['Ben T. Ng', true],
    ['B. Ng', true],
  ])('takes a number beside the name %s for Ben Ng’s: %s', (name, fits) => {
    expect(rankingsIn(`Student ID,Name,1st choice\n008,${name},soil`, LABS, { roster }).students).toHaveLength(+fits);
  });

  test('completes nobody whom two people fit, or whose number and name are different people’s', () => {
    const file = 'Student ID,Name,1st choice\n,Ben Ng,soil\n008,Ana Peña,soil\n009,,soil';
    expect(rankingsIn(file, LABS, { roster })).toMatchObject({
      students: ['ng@example.edu,009,Ben,Ng,soil'],
      complaints: [
        expect.stringContaining('both ben@example.edu and ng@'),
        expect.stringContaining('nobody in the Roster'),
      ],
    });
  });
});

test('what stands past the last round is left out, faults included, and that is said', () => {
  expect(rankingsIn(`${PERSON},Ranks\n${ANA},soil;soil;-;optics;moon`, LABS, { rounds: 2 })).toMatchObject({
    students: [READ[0]],
    remarks: [expect.stringMatching(/past rank 2.*row 2/)],
  });
});

describe('of two rows for a student', () => {
  const file = (...times: string[]) =>
    `Timestamp,${PERSON},1st choice\n"${times[0]}",${ANA},soil\n"${times[1]}",${ANA},optics\n"${times[2] ?? ''}",${BEN},soil`;

  test.each([
    ['2026/06/02 1:00:00 PM GMT+8', '2026/06/02 11:00:00 AM GMT+8'],
    ['2026/06/02 1:00:00 午後 GMT+9', '2026/06/02 11:00:00 午前 GMT+9'],
    ['2026-06-02T09:00:00Z', '2026-06-02T10:00:00+08:00'],
    ['3 June 2026, 9:00', 'May 30, 2026 9:00 am'],
    ['20 févr. 2026 10:00', '3 de enero de 2026 10:00'],
    ['01.06.2026 09:00', '02.05.2026 09:00'],
    ['6/3/26 9:00', '6/2/26 9:00'],
    ['1780400000', '1780300000'],
    ['20260613', '20260603'],
    ['46186', '46176'],
    ['Sat Jun 13 09:00:00 UTC 2026', 'Wed Jun 3 09:00:00 UTC 2026'],
    ['9:00:00 13/06/2026', '9:00:00 03/06/2026'],
    ['2026/06/02 1:00:00 CH GMT+7', '2026/06/02 11:00:00 SA GMT+7'],
    ['1/6/2026 9:00', '2/5/2026 9:00', '25/5/2026 9:00'],
  ])('%s is later than %s, without a question', (...times) => reads(file(...times), [`${ANA},soil`, `${BEN},soil`]));

  test('the time of day counts from a column of its own', () => {
    reads(`Date,Time,${PERSON},1st choice\n2026-06-02,14:00,${ANA},soil\n2026-06-02,9:00,${ANA},optics`, [
      `${ANA},soil`,
    ]);
  });

  test('one without a time lets no older one win', () => {
    reads(`Timestamp,${PERSON},1st choice\n2026-06-13,${ANA},robots\n,${ANA},soil\n2026-06-03,${ANA},optics`, [
      `${ANA},soil`,
    ]);
  });

  test.each([
    ['upper', 'soil'],
    ['lower', 'optics'],
  ])('the later is asked for where the times cannot be read: %s', (option, lab) => {
    const unread = file('13 июня 2026', '3 июня 2026');
    expect(rankingsIn(unread)).toMatchObject({ students: [], questions: [{ id: 'times' }] });
    expect(rankingsIn(unread, LABS, { answers: [{ question: 'times', option }] }).students[0]).toBe(`${ANA},${lab}`);
  });

  test.each([
    ['day-first', 'soil'],
    ['month-first', 'optics'],
  ])('the order of day and month is asked where it decides: %s', (option, lab) => {
    const doubtful = file('1/6/2026 9:00', '2/5/2026 9:00');
    expect(rankingsIn(doubtful)).toMatchObject({ students: [], questions: [{ kind: 'dates' }] });
    expect(rankingsIn(doubtful, LABS, { answers: [{ question: 'dates', option }] }).students[0]).toBe(`${ANA},${lab}`);
  });
});

describe('a question', () => {
  const GRID = `${PERSON},Optics Lab,Robots Lab,soil`;
  const answered = (file: string, answers: Record<string, string>) =>
    rankingsIn(file, LABS, { answers: Object.entries(answers).map(([question, option]) => ({ question, option })) });

  test.each([
    [`${GRID}\n${ANA},30,0,70`, 'highest'],
    [`${GRID}\n${ANA},2,0,3`, 'highest'],
    [`${PERSON},soil,Optics Lab,Robots Lab\n${ANA},TRUE,TRUE,FALSE`, 'as-written'],
    [`${PERSON},soil,Optics Lab,Robots Lab\n${ANA},1,1,0`, 'as-written'],
    [`Timestamp,${PERSON},Which labs interest you?\n6/2/2026 9:00,${ANA},"soil, optics"`, 'as-written'],
    [`${PERSON},Rank the labs with your favourite last\n${ANA},optics;soil`, 'reversed'],
    [`${PERSON},Lab\n${ANA},soil\n${ANA},optics`, 'as-written'],
    [`${PERSON},Lab,Points\n${ANA},optics,1\n${ANA},soil,2`, 'highest'],
  ])('on the order of table %# shows a real row, and its answer is followed', (file, order) => {
    const { students, questions } = rankingsIn(file);
    expect([students, questions.length, questions[0]!.example]).toEqual([[], 1, expect.stringContaining('Optics Lab')]);
    expect(questions[0]!.options.find(({ id }) => id === order)!.text).toContain(
      'Ana Peña wants Soil, Água & Air most, then Optics Lab.',
    );
    expect(answered(file, { order }).students).toEqual([READ[0]]);
  });

  test('is not asked of lists whose order differs from row to row', () => {
    reads(`Timestamp,${PERSON},Labs?\n,${ANA},"soil, optics"\n,${BEN},"optics, soil"`, [
      READ[0]!,
      `${BEN},optics,soil`,
    ]);
  });

  test('follows about equal points', () => {
    const file = `${GRID}\n${ANA},5,,5`;
    expect(answered(file, { order: 'highest' }).problems).toEqual([expect.stringContaining('the same number')]);
    expect(answered(file, { order: 'highest', ties: 'stand' }).students).toEqual([`${ANA},optics,soil`]);
    expect(answered(file, { order: 'highest', ties: 'faulty' }).faults).toMatchObject([{ row: 2 }]);
  });

  test('is settled by no other answer, nor by setting another column', () => {
    const file = `Email,Card,Given name,Family name,1st choice,Backup,Year\n${ANA},soil,optics,4`;
    const open = ({ questions }: ReturnType<typeof rankingsIn>) =>
      questions.flatMap(({ id, answer }) => (answer ? [] : id));
    expect(open(rankingsIn(file, LABS, { meanings: [{ column: 6, meaning: { kind: 'ignored' } }] }))).toEqual([
      'column 5',
      'field number',
    ]);
    expect(open(answered(file, { 'field number': '1' }))).toEqual(['column 5']);
    expect(answered(file, { 'field number': '1', 'column 5': 'choice 2' }).students).toEqual([READ[0]]);
  });

  test('is asked of a platform’s ID, unless numbers are not asked for', () => {
    const file = 'id,submitted,Email,Name,Ranks\n4101,2026-06-02 09:00,ana@example.edu,Ana Peña,soil';
    expect(rankingsIn(file).questions).toMatchObject([{ id: 'field number' }]);
    expect(rankingsIn(file, LABS, { asksNumber: false }).students).toEqual(['ana@example.edu,,Ana Peña,,soil']);
  });
});
