package lagshop.site.export;

/** Makes a user's text fit to name a file, in a download or inside a ZIP. */
public final class FileNames {
    private FileNames() {}

    public static String safe(String text) {
        String name = text.replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", "-").replaceAll("^[.-]+|-+(?=\\.)|-+$", "");
        return name.isEmpty() ? "file" : name;
    }

    /** The name without its folders and its extension. */
    public static String stem(String path) {
        return path.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[A-Za-z][A-Za-z0-9]{0,4}$", "");
    }
}
