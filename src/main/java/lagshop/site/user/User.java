package lagshop.site.user;

/** An account, as far as a request needs it. */
public record User(long id, String name, Role role) {
    public boolean is(Role least) {
        return role.includes(least);
    }
}
