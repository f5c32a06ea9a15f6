from steelweb.cli import main

main()
