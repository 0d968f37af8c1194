package dev.showboard.trigger.shows.allowance;

/**
 * How much is remembered of one console, and again of its simulator. The shows that have consoles share the memory
 * evenly, and a show's consoles share its part, so a show with many consoles takes nothing from another.
 */
public record Allowance(int playbacks, int monitorBytes) {
    public static final Allowance WHOLE = new Allowance(2_000, 200 << 10);

    private static final double WHOLE_IN_A_SHOW = 10;
    private static final double WHOLE_IN_ALL = 40;

    public static Allowance among(int consolesOfShow, int shows) {
        double part = Math.min(1, Math.min(WHOLE_IN_A_SHOW, WHOLE_IN_ALL / shows) / consolesOfShow);
        return new Allowance((int) (WHOLE.playbacks * part), (int) (WHOLE.monitorBytes * part));
    }
}
