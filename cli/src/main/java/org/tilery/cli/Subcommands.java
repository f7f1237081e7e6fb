package org.tilery.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The table of subcommands. The command {@code name} is the class {@code NameCommand} of this package. */
final class Subcommands {
    /** In the order in which the help lists them. */
    static final List<String> NAMES = new ArrayList<>();

    static {
        NAMES.add("render");
        NAMES.add("view");
        NAMES.add("info");
        NAMES.add("demo");
        NAMES.add("farm");
        NAMES.add("check");
        NAMES.add("replay");
        NAMES.add("bench");
        NAMES.add("soak");
        NAMES.add("completion");
    }

    private Subcommands() {}

    static Object create(String name) {
        String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
        try {
            return Class.forName("org.tilery.cli." + type)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the command " + name, e);
        }
    }
}
