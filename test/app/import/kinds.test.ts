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
    expect(rankingsIn(file).complaints).toEqual(['Row 2: The family name is missing. Fill it in.']);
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
    `When,${PERSON},1st choice\n"${times[0]}",${ANA},soil\n"${times[1]}",${ANA},optics\n"${times[2] ?? ''}",${BEN},soil`;

  test.each([
    ['2026/06/02 1:00:00 PM GMT+8', '2026/06/02 11:00:00 AM GMT+8'],
    ['2026/06/02 1:00:00 午後 GMT+9', '2026/06/02 11:00:00 午前 GMT+9'],
    ['2026-06-02T09:00:00Z', '2026-06-02T10:00:00+08:00'],
    ['3 June 2026, 9:00', 'May 30, 2026 9:00 am'],
    ['20 févr. 2026 10:00', '3 de enero de 2026 10:00'],
    ['01.06.2026 09:00', '02.05.2026 09:00'],
    ['6/3/26 9:00', '6/2/26 9:00'],
    ['1/6/2026 9:00', '2/5/2026 9:00', '25/5/2026 9:00'],
  ])('%s is later than %s, without a question', (...times) => reads(file(...times), [`${ANA},soil`, `${BEN},soil`]));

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
