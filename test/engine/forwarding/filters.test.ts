import { readFileSync } from 'node:fs'
import { beforeAll, describe, test } from 'vitest'
import { migratedDatabase, startAccount, startReceiver, subscribe } from '../../support/app.ts'
import { runCli } from '../../support/cli.ts'

const GUIDE = readFileSync(new URL('../../../docs/events-and-writes.md', import.meta.url), 'utf8')

let database
beforeAll(async () => {
  database = await migratedDatabase()
  await database.sql.unsafe(`
    ${/^create function public\.to_chat.*?^\$\$;/ms.exec(GUIDE)?.[0]}
    create function public.takes_text(event text) returns jsonb language sql as 'select null::jsonb';
    create function public.gives_text(event jsonb) returns text language sql as 'select null';
    create function public.gives_many(event jsonb) returns setof jsonb language sql as 'select event';
    create table public.notes (note text);
    create function public."Moody"(event jsonb) returns json language plpgsql as $$
    begin
      case event #>> '{data,object,name}'
        when 'raises' then raise 'Not today.';
        when 'hangs' then perform pg_sleep(600);
        when 'writes' then insert into notes values ('written');
        when 'null' then return null;
        else null;
      end case;
      return json_build_object('name', event #> '{data,object,name}');
    end $$`)
})

async function start(context) {
  const mirror = await startAccount(context, database)
  async function addReceiver(options) {
    const receiver = await startReceiver(context)
    return Object.assign(receiver, await mirror.sync.addDestination({ url: receiver.url, ...options }))
  }
  async function createCustomers(...customers) {
    for (const customer of customers) mirror.stripe.call('POST /v1/customers', customer)
    await mirror.deliver(mirror.stripe.takeEvents())
  }
  return { ...mirror, addReceiver, createCustomers }
}

const names = ({ accepted }) => accepted.map(({ data }) => data.object.name).sort()

describe.concurrent('a filter', () => {
  test('lets through only the events for which it is true', async (context) => {
    const { sync, addReceiver, createCustomers } = await start(context)
    const large = await addReceiver({ filter: '$.data.object.balance > 1000' })
    const pro = await addReceiver({ filter: 'strict $.data.object.metadata.plan == "pro $"' })
    const mistyped = await addReceiver({ filter: '$.data.object.name > 5' })
    await createCustomers({ name: 'a', balance: 1000, metadata: { plan: 'pro $' } }, { name: 'b', balance: 1001 })
    await sync.catchUp()

    context.expect([large, pro, mistyped].map(names)).toEqual([['b'], ['a'], []])
    context.expect(await sync.listDestinations()).toMatchObject([
      { filter: '$.data.object.balance > 1000', delivered: 1, pending: 0 },
      { delivered: 1, pending: 0 },
      { delivered: 0, pending: 0, failed: 0 },
    ])
  })

  test('that raises fails its own delivery, and nothing else', async (context) => {
    const { sync, addReceiver, createCustomers, rows } = await start(context)
    const raising = await addReceiver({ filter: '$.id.datetime("YYYY #") < $.id.datetime()' })
    const plain = await addReceiver({})
    await createCustomers({ name: 'a' })
    await sync.catchUp()

    context.expect([raising, plain].map(names)).toEqual([[], ['a']])
    context.expect(await rows('customers', 'name')).toEqual([{ name: 'a' }])
    const [{ failed, lastError }] = await sync.listDestinations()
    context.expect([failed, lastError]).toEqual([1, context.expect.stringMatching(/^The filter failed: /)])
  })

  test('that hangs on one event holds up neither the webhook nor its other events', async (context) => {
    const { sync, sql, addReceiver, createCustomers, rows } = await start(context)
    const endless = Array(8).fill('exists($.** ? (').join('').concat('@ == "never"', '))'.repeat(8))
    const name = '$.data.object.name'
    const slow = await addReceiver({ filter: `${name} like_regex "^wanted" || (${name} == "hangs" && ${endless})` })
    await createCustomers({ name: 'hangs' }, { name: 'unwanted' }, { name: 'wanted' })

    context.expect(await rows('events', 'state')).toEqual(Array(3).fill({ state: 'applied' }))
    await context.expect
      .poll(() => sql`select state, last_error from stripe._deliveries where destination_id = ${slow.id} order by id`)
      .toEqual([
        { state: 'pending', last_error: 'The filter did not end within 2 s.' },
        { state: 'delivered', last_error: null },
      ])
    context.expect(names(slow)).toEqual(['wanted'])
    context
      .expect((await sync.status()).problems)
      .toContainEqual(context.expect.objectContaining({ code: 'forwarding_failing' }))
  })

  test('holds for the history that the command sends, and shows in the list', async (context) => {
    const { sync, env, createCustomers } = await start(context)
    await createCustomers({ name: 'a' }, { name: 'b' })
    const receiver = await startReceiver(context)
    const options = [
      '--filter',
      '$.data.object.name == "b"',
      '--transform',
      'public."Moody"',
      '--since',
      '1h',
      '--json',
    ]
    Object.assign(receiver, JSON.parse((await runCli(['forward', 'add', receiver.url, ...options], env)).stdout))
    await sync.catchUp()

    context.expect(receiver.accepted).toEqual([{ name: 'b' }])
    const { stdout } = await runCli(['forward', 'list'], env)
    context.expect(stdout).toContain(`${receiver.id}: only if $.data.object.name == "b"`)
    context.expect(stdout).toContain(`${receiver.id}: transformed by public."Moody"`)
  })
})

describe.concurrent('a transformation', () => {
  test("makes a signed body from the mirror's rows, as the guide shows", async (context) => {
    const { stripe, sync, addReceiver, deliver, rows } = await start(context)
    const chat = await addReceiver({ events: 'invoice.paid', transform: 'to_chat' })
    const { customer } = await subscribe(stripe)
    await stripe.client.customers.update(customer, { name: 'Ada' })
    await sync.syncSingleEntity(customer)
    await deliver(stripe.takeEvents().filter(({ type }) => type === 'invoice.paid'))
    await sync.catchUp()

    const [{ number }] = await rows('invoices', 'number')
    context.expect(chat.accepted).toEqual([{ text: `Ada paid invoice ${number}` }])
  })

  test('that raises, hangs, writes or returns null fails only those deliveries', async (context) => {
    const { expect } = context
    const { sql, addReceiver, createCustomers } = await start(context)
    const moody = await addReceiver({ transform: 'public."Moody"' })
    const plain = await addReceiver({})
    const given = ['hangs', 'null', 'raises', 'works', 'writes']
    await createCustomers(...given.map((name) => ({ name })))

    const errors = async () =>
      (await sql`select last_error from stripe._deliveries where destination_id = ${moody.id} order by id`).map(
        ({ last_error }) => last_error?.replace('The transformation public."Moody" ', ''),
      )
    await expect
      .poll(errors)
      .toEqual([
        'did not end within 2 s.',
        'returned null. To leave events out, use a filter.',
        'failed: Not today.',
        undefined,
        'failed: cannot execute INSERT in a read-only transaction',
      ])
    await expect.poll(() => moody.accepted).toEqual([{ name: 'works' }])
    await expect.poll(() => names(plain)).toEqual(given)
  })
})

test('a bad filter or transformation is refused when it is added', async (context) => {
  const { sync } = await start(context)
  for (const [options, message] of [
    [{ filter: '$.amount >' }, /not valid jsonpath: syntax error/],
    [{ filter: '$.name like_regex "("' }, /not valid jsonpath/],
    [{ filter: '$.data.object ? (@.amount > 1000)' }, /must be true or false/],
    [{ filter: '$.data.object.amount > $least' }, /cannot use variables/],
    [{ filter: '"amount" == "1000"' }, /does not look at the event/],
    [{ filter: '' }, /must be a text/],
    [{ filter: 1000 }, /must be a text/],
    [{ transform: 'nowhere' }, /nowhere does not exist/],
    [{ transform: 'to_chat(event); select 1' }, /must be a function's name/],
    [{ transform: 'takes_text' }, /one jsonb argument/],
    [{ transform: 'gives_text' }, /must return one jsonb or json value/],
    [{ transform: 'gives_many' }, /must return one jsonb or json value/],
  ]) {
    await context
      .expect(sync.addDestination({ url: 'http://127.0.0.1:1/', ...options }))
      .rejects.toMatchObject({ code: 'invalid_option', message: context.expect.stringMatching(message) })
  }
  context.expect(await sync.listDestinations()).toEqual([])
})
