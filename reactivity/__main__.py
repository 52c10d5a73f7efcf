from reactivity.cli.main import main

main()
