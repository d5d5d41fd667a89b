package lagshop.compatibility;

import java.lang.reflect.Constructor;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands with their arguments, their flags and the variables that stand in for flags. */
final class CommandSurface {
    private static final Pattern VARIABLE = Pattern.compile("LAGSHOP_\\w+");

    private CommandSurface() {}

    static SortedSet<String> describe() {
        SortedSet<String> lines = new TreeSet<>();
        add("lagshop", new CommandLine(withoutTerminal()).getCommandSpec(), lines);
        return lines;
    }

    private static Object withoutTerminal() {
        try {
            Constructor<?> constructor = Main.class.getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            return constructor.newInstance(new Object[constructor.getParameterCount()]);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void add(String path, CommandSpec command, SortedSet<String> lines) {
        lines.add(path);
        command.positionalParameters().forEach(argument -> lines.add(path + " argument " + argument.index()));
        for (OptionSpec option : command.options()) {
            for (String name : option.names()) {
                lines.add(path + " " + name + (option.arity().max() > 0 ? " VALUE" : ""));
                if (option.negatable()) {
                    lines.add(path + " " + command.negatableOptionTransformer().makeNegative(name, command));
                }
            }
            Stream.ofNullable(option.defaultValueString(false))
                    .flatMap(value -> VARIABLE.matcher(value).results())
                    .forEach(variable -> lines.add(path + " reads " + variable.group()));
        }
        command.subcommands().forEach((name, below) -> add(path + " " + name, below.getCommandSpec(), lines));
    }
}
