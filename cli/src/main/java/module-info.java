/** The tilery command. */
module org.tilery.cli {
    requires org.tilery.bench;
    requires org.tilery.samples;
    requires info.picocli;
    requires static org.jspecify;

    uses org.tilery.cli.FarmService;

    opens org.tilery.cli to
            info.picocli;
}
