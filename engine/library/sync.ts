import type Stripe from 'stripe'
import type { CustomerDetails } from '../billing/create-customer.ts'
import { snapshotEventsFor } from '../catalog/event-types.ts'
import { selectObjects } from '../catalog/index.ts'
import {
  addDestination,
  type Destination,
  listDestinations,
  type NewDestination,
  removeDestination,
} from '../forwarding/destinations.ts'
import type { EventHandler, EventOf, EventPattern, HandlerOptions } from '../forwarding/handlers.ts'
import { widenSubscription } from '../forwarding/subscription.ts'
import { readStatus, type Status } from '../status/index.ts'
import { type Mutation, type MutationResult, mutate } from '../writes/mutate.ts'
import { type AccountDeletion, type DeleteAccountOptions, syncedAccounts } from './accounts.ts'
import { AlertMethods } from './alert-methods.ts'
import {
  backfill,
  type FullSyncResult,
  fullSync,
  SYNC_PARAMS,
  type Sync,
  type SyncBackfill,
  type SyncParams,
} from './backfill.ts'
import { type BillingOptions, createBillingHandler, customerOf } from './billing.ts'
import { catchUpNow } from './catch-up.ts'
import { type EraseOptions, type Erasure, erase } from './erase.ts'
import { chosenTypes, type SyncObject, syncObjectName } from './names.ts'
import { checkOptions, type StripeSyncConfig } from './options.ts'
import { PostgresClient } from './postgres-client.ts'
import { handleWebhook } from './receive.ts'
import { createSdk } from './sdk.ts'
import { openSession, type Session } from './session.ts'
import { type Row, syncEntitlements, syncSingleEntity } from './single.ts'
import {
  joinOrCreateSyncRun,
  type ProcessNextParams,
  type ProcessNextResult,
  processNext,
  type SyncRun,
} from './steps.ts'
import { check, flag } from './validate.ts'
import { type VerifyReport, verify } from './verify.ts'
import { WebhookMethods } from './webhook-methods.ts'
import { runWorker } from './worker.ts'

/**
 * Keeps a copy of one Stripe account in Postgres. Make one and keep it: it connects on first use.
 *
 * @example
 * await runMigrations({ databaseUrl })
 * const sync = new StripeSync({ poolConfig: { connectionString: databaseUrl }, stripeSecretKey })
 * await sync.processUntilDone()
 * await sync.close()
 */
export class StripeSync extends AlertMethods {
  /** Stripe's own SDK, with this key. What is written through it is in the mirror once the call resolves. */
  readonly stripe: Stripe
  readonly postgresClient: PostgresClient
  readonly webhook: WebhookMethods
  readonly #session: Session

  constructor(config: StripeSyncConfig) {
    const session = openSession(checkOptions(config))
    super(session)
    this.#session = session
    this.stripe = createSdk(session)
    this.postgresClient = new PostgresClient(session)
    this.webhook = new WebhookMethods(session)
  }

  /** Like `new`, but it connects at once, so that a wrong key or a missing schema shows here. */
  static async create(config: StripeSyncConfig): Promise<StripeSync> {
    const sync = new StripeSync(config)
    try {
      await sync.getAccountId()
      return sync
    } catch (error) {
      await sync.close()
      throw error
    }
  }

  /**
   * A whole webhook route, for any framework that speaks `Request` and `Response`.
   *
   * @example
   * export const POST = sync.webhookHandler
   */
  readonly webhookHandler = (request: Request): Promise<Response> => handleWebhook(this.#session, request)

  /** The id of the one customer of a user or team. `details` are used if it has to be made. */
  customerFor(owner: string, details: CustomerDetails = {}): Promise<string> {
    return customerOf(this.#session, owner, details)
  }

  /** The routes `checkout`, `portal` and `confirm` for signed-in users, to be mounted under any path. */
  billingHandler(options: BillingOptions): (request: Request) => Promise<Response> {
    return createBillingHandler(this.#session, options)
  }

  /** Backfills objects with their children. It resumes an unfinished backfill, and calls may run side by side. */
  processUntilDone(params: SyncParams = {}): Promise<SyncBackfill> {
    const { call, options } = this.#session
    return call((mirror, signal) => backfill(mirror, params, options.backfillRelatedEntities, signal))
  }

  /** Backfills about one page of an object. Call it again for as long as `hasMore` holds. */
  processNext(object: SyncObject, params: ProcessNextParams = {}): Promise<ProcessNextResult> {
    const { call, options } = this.#session
    return call((mirror, signal) => processNext(mirror, object, params, options.backfillRelatedEntities, signal))
  }

  /** Queues a backfill of every object, for `processNext` or a worker to carry out. */
  joinOrCreateSyncRun(triggeredBy = 'worker'): Promise<SyncRun> {
    return this.#session.call((mirror) => joinOrCreateSyncRun(mirror, triggeredBy))
  }

  /**
   * Backfills the tables that were last synced more than `interval` seconds ago, and reports failures in its result.
   * The arguments between have no effect: lists are always read in segments, at `maxRequestsPerSecond`.
   */
  fullSync(
    tables?: readonly SyncObject[],
    _segmented?: boolean,
    _workerCount?: number,
    _rateLimit?: number,
    _monitorProgress?: boolean,
    interval = 0,
  ): Promise<FullSyncResult> {
    return this.#session.call((mirror, signal) => fullSync(mirror, tables, interval, signal))
  }

  /** Reads one object now, and answers its row. Answers undefined if the id's prefix is unknown or the object gone. */
  syncSingleEntity(id: string): Promise<Row[] | undefined> {
    const { call, options } = this.#session
    return call((mirror, signal) => syncSingleEntity(mirror, id, options.backfillRelatedEntities, signal))
  }

  /** Reads one customer's active entitlements now. */
  syncEntitlements(customerId: string, _params?: SyncParams): Promise<Sync> {
    return this.#session.call((mirror, signal) => syncEntitlements(mirror, customerId, signal))
  }

  /** Reads missed events now, then runs tasks until none is due or about to be. */
  catchUp(): Promise<void> {
    const { call, background } = this.#session
    return call((mirror, signal) => catchUpNow(mirror, { kinds: background.kinds, signal }))
  }

  /** Compares every row with Stripe. Without `repair` it only reports. */
  verify(params: Pick<SyncParams, 'object'> & { repair?: boolean } = {}): Promise<VerifyReport> {
    return this.#session.call((mirror, signal) => {
      const { object, repair = false } = check({ object: SYNC_PARAMS.object, repair: flag }, params)
      return verify(mirror, chosenTypes(mirror, object), repair, signal)
    })
  }

  /** Whether the data can be trusted right now, and why not. It reads only the database. */
  status(): Promise<Status> {
    return this.#session.call(({ db, accountId }) => readStatus(db, accountId))
  }

  /** Runs tasks as they fall due, until `close` is called. */
  runWorker(): Promise<void> {
    const { call, background } = this.#session
    return call((mirror, signal) => runWorker(mirror, { kinds: background.kinds, signal }))
  }

  /**
   * Runs a handler for each matching event, at least once, after the mirror reflects it. It is retried if it throws.
   *
   * @example
   * sync.on('invoice.paid', (event) => sendReceipt(event.data.object.customer_email))
   */
  on<Pattern extends EventPattern>(
    events: Pattern | readonly Pattern[],
    handler: EventHandler<EventOf<Pattern>>,
    options?: HandlerOptions,
  ): this {
    this.#session.background.on(events, handler as EventHandler, options)
    return this
  }

  /** Sends matching events to a URL from now on, signed as Stripe signs them. The secret is answered only here. */
  addDestination(destination: NewDestination): Promise<{ id: string; secret: string }> {
    return this.#session.call(async (mirror, signal) => {
      const added = await addDestination(mirror.db, mirror.accountId, destination)
      await widenSubscription(mirror, signal)
      return added
    })
  }

  /** The destinations and handlers, and how their deliveries stand. */
  listDestinations(): Promise<Destination[]> {
    return this.#session.call(({ db, accountId }) => listDestinations(db, accountId))
  }

  /** Its pending deliveries and its log go with it. */
  removeDestination(id: string): Promise<void> {
    return this.#session.call(({ db }) => removeDestination(db, id))
  }

  /** Creates, updates or deletes many objects within the rate budget, and answers a result for each record. */
  mutate(mutation: Mutation): Promise<MutationResult[]> {
    const { call, background } = this.#session
    return call((mirror, signal) => mutate(mirror, mutation, signal).finally(background.wake))
  }

  /** Removes a customer's personal details from every table, for good. Amounts and ids stay. Stripe is not touched. */
  erase(customerId: string, options: EraseOptions = {}): Promise<Erasure> {
    return this.#session.call(({ db, accountId }) => erase(db, customerId, options, accountId))
  }

  /** The id of the key's account. */
  getAccountId(accountId?: string): Promise<string> {
    return this.#session.call(async (mirror) => accountId ?? mirror.accountId)
  }

  /** The key's account, or the one that is named, as the mirror holds it. */
  getCurrentAccount(accountId?: string): Promise<Stripe.Account | null> {
    return this.#session.call(
      async (mirror) => (await syncedAccounts(mirror.db, accountId ?? mirror.accountId))[0] ?? null,
    )
  }

  /** Every account that has been mirrored here, connected ones too. The newest comes first. */
  getAllSyncedAccounts(): Promise<Stripe.Account[]> {
    return this.postgresClient.getAllSyncedAccounts()
  }

  /** Deletes all that the mirror holds of an account, in one transaction. Stripe is not touched. */
  dangerouslyDeleteSyncedAccountData(accountId: string, options?: DeleteAccountOptions): Promise<AccountDeletion> {
    return this.postgresClient.dangerouslyDeleteSyncedAccountData(accountId, options)
  }

  /** The objects that the `objects` option chooses and that Stripe can list. */
  getSupportedSyncObjects(): SyncObject[] {
    const { objects = ['all'], enableSigma } = this.#session.options
    const types = selectObjects(enableSigma ? [...objects, 'sigma'] : objects)
    return types.filter(({ routes, sigma }) => routes.length > 0 || sigma).map(syncObjectName)
  }

  /** The event types that concern the objects that the `objects` option chooses. */
  getSupportedEventTypes(): Stripe.WebhookEndpointCreateParams.EnabledEvent[] {
    const types = snapshotEventsFor(selectObjects(this.#session.options.objects ?? 'all'))
    return types as Stripe.WebhookEndpointCreateParams.EnabledEvent[]
  }

  /** Hands back the tasks that are under way, and releases every connection. */
  close(): Promise<void> {
    return this.#session.close()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}
