package lagshop.format.internal.text;

/** The first bytes of a file, which tell its kind or its encoding. */
public final class Signatures {
    private Signatures() {}

    /** Each character of the signature stands for one byte. */
    public static boolean starts(byte[] bytes, String signature) {
        for (int at = 0; at < signature.length(); at++) {
            if (at >= bytes.length || bytes[at] != (byte) signature.charAt(at)) {
                return false;
            }
        }
        return true;
    }
}
