"""Ctrl-C, and the other signals that ask a command to stop."""

import signal

STOPS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]
received: list[int] = []


def catch() -> None:
    """The first signal unwinds the command, so that its working folders, which name members, go. A second ends it."""
    caught = [each for each in STOPS if signal.getsignal(each) is not signal.SIG_IGN]

    def stop(number: int, frame: object) -> None:
        received.append(number)
        for each in caught:
            signal.signal(each, signal.SIG_DFL)
        raise KeyboardInterrupt

    for each in caught:
        signal.signal(each, stop)


def raise_if_missed() -> None:
    """Some of dbt's libraries catch every exception, and go on."""
    if received:
        raise KeyboardInterrupt
