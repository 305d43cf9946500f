import signal


def main() -> None:
    # Python would answer Ctrl-C during the imports with a traceback, and there is nothing to clean up yet.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    from p4p import cli

    cli.main()


if __name__ == "__main__":
    main()
