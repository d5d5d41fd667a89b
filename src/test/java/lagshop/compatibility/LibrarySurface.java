package lagshop.compatibility;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.model.Instance;

/** The library's public types and their signatures. Each line starts with its type's binary name. */
final class LibrarySurface {
    private static final Pattern LIBRARY =
            Pattern.compile("lagshop\\.(model|judge|proof|bound|solve|certificate|generate|format|chart)\\..*");
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private LibrarySurface() {}

    static List<Class<?>> publicTypes() throws IOException {
        Path source = Path.of(URI.create(Instance.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
        if (Files.isDirectory(source)) {
            return publicTypes(source);
        }
        try (FileSystem jar = FileSystems.newFileSystem(source)) {
            return publicTypes(jar.getPath("/"));
        }
    }

    private static List<Class<?>> publicTypes(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve("lagshop"))) {
            return files.map(file -> root.relativize(file).toString())
                    .filter(path -> path.endsWith(".class"))
                    .map(path -> path.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
                    .filter(LibrarySurface::isForCallers)
                    .<Class<?>>map(LibrarySurface::load)
                    .filter(LibrarySurface::isReachable)
                    .toList();
        }
    }

    /** Whether a class of this name is in the library, and outside its internal packages. */
    static boolean isForCallers(String name) {
        return LIBRARY.matcher(name).matches() && !name.contains(".internal.");
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Instance.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean isReachable(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isReachable(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    static SortedSet<String> describe(List<Class<?>> types) {
        SortedSet<String> lines = new TreeSet<>();
        for (Class<?> type : types) {
            Stream.concat(declaration(type), members(type).map(LibrarySurface::signature))
                    .forEach(fact ->
                            lines.add(type.getName() + " " + fact.replaceAll("\\bjava\\.lang\\.(?=[A-Z])", "")));
        }
        return lines;
    }

    private static Stream<String> declaration(Class<?> type) {
        Stream.Builder<String> facts = Stream.builder();
        facts.add(("is " + (type.isInterface() ? "an interface " : "a class ") + variables(type.getTypeParameters()))
                .strip());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .forEach(parent -> facts.add("extends " + parent.getTypeName()));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
            // On one line, since one more abstract method breaks a caller's subclass.
            facts.add("is open, with the abstract methods "
                    + members(type)
                            .filter(member -> Modifier.isAbstract(member.getModifiers()))
                            .map(LibrarySurface::signature)
                            .sorted()
                            .toList());
        }
        return facts.build();
    }

    /** With those inherited from Lagshop's own types, so that a method may move up to a supertype. */
    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(
                        type.getFields(),
                        type.getDeclaredFields(),
                        type.getDeclaredConstructors(),
                        type.getMethods(),
                        type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> member.getDeclaringClass().getName().startsWith("lagshop."))
                .filter(member -> !OF_EVERY_OBJECT.contains(member.getName()))
                .distinct();
    }

    private static String signature(Member member) {
        int shown = Modifier.PROTECTED | Modifier.STATIC | (member instanceof Field ? Modifier.FINAL : 0);
        String modifiers = Modifier.toString(member.getModifiers() & shown);
        if (member instanceof Field field) {
            return (modifiers + " " + field.getGenericType().getTypeName() + " " + field.getName()).strip();
        }
        Executable code = (Executable) member;
        String name = code instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String thrown = names(code.getGenericExceptionTypes(), ", ");
        return (modifiers + " " + variables(code.getTypeParameters()) + name + "("
                        + names(code.getGenericParameterTypes(), ", ") + (code.isVarArgs() ? "...)" : ")")
                        + (thrown.isEmpty() ? "" : " throws " + thrown))
                .strip();
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(joining(", ", "<", "> "));
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
    }
}
