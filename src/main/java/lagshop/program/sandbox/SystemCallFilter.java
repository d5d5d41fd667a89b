package lagshop.program.sandbox;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import lagshop.program.RunnerFault;

/** The seccomp program that bubblewrap loads. It refuses the calls by which a program could get around a limit. */
final class SystemCallFilter {
    /** A call's number on x86-64 and on ARM64. */
    private enum Call {
        // More cores, or a priority so low that the run never ends.
        SCHED_SETAFFINITY(203, 122),
        SCHED_SETSCHEDULER(144, 119),
        SCHED_SETATTR(314, 274),
        SETPRIORITY(141, 140),
        // Memory that belongs to no process.
        MEMFD_CREATE(319, 279),
        MEMFD_SECRET(447, 447),
        SHMGET(29, 194),
        MSGGET(68, 186),
        SEMGET(64, 190),
        MQ_OPEN(240, 180),
        // Keys outlast the run.
        ADD_KEY(248, 217),
        REQUEST_KEY(249, 218),
        KEYCTL(250, 219),
        // Control of the sandbox's first process.
        PTRACE(101, 117),
        PROCESS_VM_WRITEV(311, 271),
        // Large parts of the kernel that no solver needs.
        IO_URING_SETUP(425, 425),
        BPF(321, 280),
        PERF_EVENT_OPEN(298, 241),
        USERFAULTFD(323, 282),
        // These two are refused only with certain arguments.
        MMAP(9, 222),
        RT_SIGACTION(13, 134);

        private final int x86;
        private final int arm;

        Call(int x86, int arm) {
            this.x86 = x86;
            this.arm = arm;
        }
    }

    private static final int LOAD = 0x20;
    private static final int AND = 0x54;
    private static final int IF_EQUAL = 0x15;
    private static final int IF_AT_LEAST = 0x35;
    private static final int RETURN = 0x06;
    private static final int ALLOW = 0x7fff0000;
    private static final int DO_NOTHING = 0x00050000;
    private static final int REFUSE = DO_NOTHING | 1;
    private static final int SHARED_AND_ANONYMOUS = 0x21;
    private static final int SIGCHLD = 17;

    private final ByteBuffer code = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);

    private SystemCallFilter() {}

    static byte[] forThisMachine() {
        String processor = System.getProperty("os.arch");
        if (!processor.matches("amd64|aarch64")) {
            throw new RunnerFault(
                    "Programs can be run only on x86-64 and ARM64, and this machine is " + processor + ".");
        }
        return new SystemCallFilter().assemble(processor.equals("amd64"));
    }

    private byte[] assemble(boolean x86) {
        // The 32-bit interfaces number the calls differently, so they are refused whole.
        add(LOAD, 0, 0, 4);
        add(IF_EQUAL, 1, 0, x86 ? 0xC000003E : 0xC00000B7);
        add(RETURN, 0, 0, REFUSE);
        add(LOAD, 0, 0, 0);
        add(IF_AT_LEAST, 0, 1, 0x40000000);
        add(RETURN, 0, 0, REFUSE);
        for (Call call : Call.values()) {
            int number = x86 ? call.x86 : call.arm;
            switch (call) {
                // Such pages can be kept while no process shows them.
                case MMAP -> onArgument(number, 3, SHARED_AND_ANONYMOUS, SHARED_AND_ANONYMOUS, REFUSE);
                // The kernel forgets the CPU time of children whose parent ignores this signal.
                case RT_SIGACTION -> onArgument(number, 0, -1, SIGCHLD, DO_NOTHING);
                default -> {
                    add(IF_EQUAL, 0, 1, number);
                    add(RETURN, 0, 0, REFUSE);
                }
            }
        }
        add(RETURN, 0, 0, ALLOW);
        return Arrays.copyOf(code.array(), code.position());
    }

    private void onArgument(int call, int argument, int mask, int value, int action) {
        add(IF_EQUAL, 0, 5, call);
        add(LOAD, 0, 0, 16 + 8 * argument);
        add(AND, 0, 0, mask);
        add(IF_EQUAL, 0, 1, value);
        add(RETURN, 0, 0, action);
        add(RETURN, 0, 0, ALLOW);
    }

    private void add(int operation, int skipIfTrue, int skipIfFalse, int operand) {
        code.putShort((short) operation)
                .put((byte) skipIfTrue)
                .put((byte) skipIfFalse)
                .putInt(operand);
    }
}
