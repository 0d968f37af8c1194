package dev.showboard.launcher.parts;

import org.postgresql.ds.PGSimpleDataSource;

/** How to reach one service's database. */
public record DatabaseLogin(String host, int port, String name, String user, String password) {
    public PGSimpleDataSource source() {
        var source = new PGSimpleDataSource();
        source.setServerNames(new String[] {hostInUrl()});
        source.setPortNumbers(new int[] {port});
        source.setDatabaseName(name);
        source.setUser(user);
        source.setPassword(password);
        source.setLoginTimeout(20);
        return source;
    }

    /** An IPv6 address needs brackets there. */
    public String hostInUrl() {
        return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    }

    @Override
    public String toString() {
        return "the database " + name + " at " + host + " port " + port;
    }
}
