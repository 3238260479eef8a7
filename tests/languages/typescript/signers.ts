// Written from each API's signing.md.
import { createHmac } from 'node:crypto';

type Request = { url: string; init: RequestInit };

function withHeaders({ url, init }: Request, headers: Record<string, string>, body = init.body): Request {
    return { url, init: { ...init, body, headers: { ...init.headers, ...headers } } };
}

export function whitebitSigner(keys: { api_key: string; api_secret: string }) {
    let nonce = 0;
    return {
        async pre(request: Request): Promise<Request> {
            if (request.init.method === 'GET') return request;
            nonce = Math.max(Date.now(), nonce + 1);
            const fields = JSON.parse(String(request.init.body ?? '{}'));
            const body = JSON.stringify({ ...fields, request: new URL(request.url).pathname, nonce, nonceWindow: true });
            const payload = Buffer.from(body).toString('base64');
            const headers = {
                'Content-Type': 'application/json',
                'X-TXC-APIKEY': keys.api_key,
                'X-TXC-PAYLOAD': payload,
                'X-TXC-SIGNATURE': createHmac('sha512', keys.api_secret).update(payload).digest('hex'),
            };
            return withHeaders(request, headers, body);
        },
    };
}

function flatten(value: unknown): string {
    if (Array.isArray(value)) return value.map(flatten).join('&');
    if (value === null || typeof value !== 'object') return String(value ?? '');
    const pairs = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
    return pairs.map(([name, item]) => `${name}=${flatten(item)}`).join('&');
}

export function edgexSigner(keys: { api_key: string; api_secret: string; api_passphrase: string }) {
    return {
        async pre(request: Request): Promise<Request> {
            const { pathname, searchParams } = new URL(request.url);
            if (!pathname.includes('/private/')) return request;
            const { method, body } = request.init;
            const timestamp = String(Date.now());
            const payload = flatten(body ? JSON.parse(String(body)) : Object.fromEntries(searchParams));
            const hmac = createHmac('sha256', Buffer.from(keys.api_secret).toString('base64'));
            return withHeaders(request, {
                'X-edgeX-Api-Key': keys.api_key,
                'X-edgeX-Passphrase': keys.api_passphrase,
                'X-edgeX-Timestamp': timestamp,
                'X-edgeX-Signature': hmac.update(timestamp + method + pathname + payload).digest('hex'),
            });
        },
    };
}
