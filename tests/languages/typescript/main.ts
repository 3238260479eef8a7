// node main.js TASK SETTINGS, where the settings are the mock's URL and credentials. Prints what came back.
import * as edgex from './edgex-v2';
import { exactNumbers } from './edgex-v2/exact';
import * as liquid from './liquid-v2';
import { edgexSigner, whitebitSigner } from './signers';
import * as whitebit from './whitebit-v4';

const { url: basePath, credentials, reply } = JSON.parse(process.argv[3]);

const tasks: Record<string, () => Promise<unknown>> = {
    async whitebit() {
        const middleware = [whitebitSigner(credentials['whitebit-v4']), exactNumbers];
        const settings = new whitebit.Configuration({ basePath, middleware });
        const market = 'BTC_USDT';
        const open = () => new whitebit.AccountApi(settings).getOpenOrders({ getOpenOrdersRequest: { market } });
        const placed = await new whitebit.SpotOrdersApi(settings).createLimitOrder({
            createLimitOrderRequest: { market, side: 'buy', amount: '0.01', price: '40000.1' },
        });
        const before = await open();
        const cancelled = await new whitebit.OrderChangesApi(settings).cancelOrder({
            cancelOrderRequest: { market, orderId: placed.orderId },
        });
        return { placed, before, cancelled, after: await open() };
    },

    async edgex() {
        const keys = credentials['edgex-v2'];
        const settings = new edgex.Configuration({ basePath, middleware: [edgexSigner(keys), exactNumbers] });
        const accountId = String(keys.account_id);
        const orders = new edgex.OrdersApi(settings);
        return {
            asset: await new edgex.AccountsApi(settings).getAccountAsset({ accountId }),
            // A list in a query and one in a body, which are signed differently.
            found: await orders.getOrderById({ accountId, orderIdList: ['1', '2'] }),
            cancelled: await orders.cancelOrderById({ cancelOrderByIdRequest: { accountId, orderIdList: ['1', '2'] } }),
        };
    },

    async digits() {
        const fetchApi = async () => new Response(reply);
        const settings = new liquid.Configuration({ basePath, fetchApi, middleware: [exactNumbers] });
        return new liquid.OrdersApi(settings).getOrder({ id: '1' });
    },
};

tasks[process.argv[2]]()
    .catch((error) => (error.response ? { refused: error.response.status } : Promise.reject(error)))
    .then((result) => console.log(JSON.stringify(result)));
