from p4p.cli import main

main()
