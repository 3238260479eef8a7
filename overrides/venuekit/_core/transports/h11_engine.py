"""The default engine: h11, which is httpx's own."""

import h11

from venuekit._core.messages import Outgoing, Reply
from venuekit._core.transports.bodies import Body
from venuekit._core.transports.engine import MAX_HEAD

_END = h11.EndOfMessage()


class H11Engine:
    def __init__(self, host: str, prefix: str) -> None:
        self._host, self._prefix = host, prefix
        self._http = h11.Connection(h11.CLIENT, max_incomplete_event_size=MAX_HEAD)

    def request(self, outgoing: Outgoing) -> bytes:
        http, request, content = self._http, outgoing.request, outgoing.content
        headers = [("Host", self._host), *outgoing.headers.items()]
        if content:
            headers.append(("Content-Length", str(len(content))))
        head = h11.Request(method=request.method, target=self._prefix + request.target, headers=headers)
        return http.send(head) + http.send(h11.Data(content)) + http.send(_END)

    def feed(self, data: bytes | memoryview) -> Reply | None:
        http = self._http
        if not data and http.their_state is not h11.SEND_BODY:
            raise ConnectionError("the server hung up")
        http.receive_data(bytes(data))
        while (event := http.next_event()) is not h11.NEED_DATA:
            if type(event) is h11.Response:
                self._status = event.status_code
                self._headers = {
                    name.decode("latin-1").lower(): text.decode("latin-1")
                    for name, text in event.headers.raw_items()
                }
                self._body = Body(self._headers.get("content-encoding"))
            elif type(event) is h11.Data:
                self._body.add(event.data)
            elif type(event) is h11.EndOfMessage:
                content = self._body.content()
                del self._body
                return Reply(self._status, self._headers, content)
            elif type(event) is not h11.InformationalResponse:
                raise ConnectionError("the server hung up")
        return None

    def can_go_again(self) -> bool:
        http = self._http
        if http.our_state is not h11.DONE or http.their_state is not h11.DONE or http.trailing_data[0]:
            return False
        http.start_next_cycle()
        return True
