package lagshop.site.user;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;

/** Random names that cannot be guessed. */
public final class Secrets {
    /** Without the characters that are mistaken for each other when read from a projector. */
    private static final String ALPHABET = "23456789abcdefghjkmnpqrstuvwxyz";

    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** For a link: 69 bits. */
    public static String id() {
        return ofLength(14);
    }

    /** For a credential: 198 bits. */
    public static String token() {
        return ofLength(40);
    }

    /** A generator's seed that students cannot find by trying. */
    public static long seed() {
        return RANDOM.nextLong() >>> 16;
    }

    public static String ofLength(int length) {
        char[] characters = new char[length];
        for (int place = 0; place < length; place++) {
            characters[place] = ALPHABET.charAt(RANDOM.nextInt(ALPHABET.length()));
        }
        return new String(characters);
    }

    /** Compares in a time that does not tell where two secrets differ. */
    public static boolean same(String one, String other) {
        return MessageDigest.isEqual(one.getBytes(UTF_8), other.getBytes(UTF_8));
    }
}
