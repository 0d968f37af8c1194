package dev.showboard.launcher.vitals;

/** Something that is wrong, and what to do about it. As JSON it is the same as a service's. */
public record Finding(Severity severity, String problem, String advice) {

    /** The worse comes first. */
    public enum Severity {
        FAULT,
        WARNING
    }

    public static Finding fault(String problem, String advice) {
        return new Finding(Severity.FAULT, problem, advice);
    }

    public static Finding warning(String problem, String advice) {
        return new Finding(Severity.WARNING, problem, advice);
    }
}
