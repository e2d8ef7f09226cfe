package dev.epon.dba.conformance;

import dev.epon.core.plugin.PluginInfo;
import dev.epon.dba.DbaPlugin;
import java.time.Duration;

/**
 * Tries an algorithm on idle, lightly loaded, overloaded, unbalanced, single-ONU and long-reach networks, with the
 * features that it {@linkplain DbaPlugin#needs needs} and {@linkplain DbaPlugin#uses uses}, leaving out those that its
 * {@link DbaPlugin#check} refuses. Each runs in ideal mode, and in standard mode with an ONU leaving and returning. On
 * each one the algorithm must:
 *
 * <ul>
 *   <li>make only legal grants, throw nothing, and return from every call within ten seconds of real time;
 *   <li>leave no ONU for a second without a REPORT, nor with frames of which it sends none, both under load and after
 *       the traffic has ended;
 *   <li>give the same result when the run is repeated, while another run of it is under way.
 * </ul>
 *
 * <p>The kit says nothing of how well an algorithm performs. A test needs one line:
 *
 * <pre>{@code
 * Conformance.of(new MyAlgorithm()).verify();
 * }</pre>
 */
public final class Conformance {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Subject<?> subject;

    private Conformance(Subject<?> subject) {
        this.subject = subject;
    }

    /**
     * Prepares to try a plugin with its default parameters.
     *
     * @throws IllegalArgumentException if its declarations are faulty, or a parameter has no default
     */
    public static <P extends Record> Conformance of(DbaPlugin<P> plugin) {
        return of(plugin, PluginInfo.of(plugin).defaults());
    }

    /**
     * Prepares to try a plugin with the given parameters.
     *
     * @throws IllegalArgumentException if its declarations are faulty
     */
    public static <P extends Record> Conformance of(DbaPlugin<P> plugin, P parameters) {
        return new Conformance(new Subject<>(PluginInfo.of(plugin).name(), plugin, parameters));
    }

    /**
     * Tries every case, which takes about a second, and shrinks each that fails in a new way. The plugin runs on a daemon
     * thread. If it never returns, that thread is interrupted and left behind, and no further case is tried.
     */
    public Verdict run() {
        return new Examination(subject).verdict(PATIENCE);
    }

    /**
     * Does as {@link #run}, for use in a test.
     *
     * @throws AssertionError with the verdict in words, unless the algorithm passes
     */
    public void verify() {
        Verdict verdict = run();
        if (!verdict.passed()) {
            throw new AssertionError(verdict.toString());
        }
    }
}
