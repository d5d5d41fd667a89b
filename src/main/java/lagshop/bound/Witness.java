package lagshop.bound;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import lagshop.model.Fraction;
import lagshop.model.Instance;

/** The few numbers from which a lower bound follows. Its components are its fields in a certificate file. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = PaperBound.class, name = PaperBound.KIND),
    @JsonSubTypes.Type(value = OneMachineBound.class, name = OneMachineBound.KIND),
    @JsonSubTypes.Type(value = WindowBound.class, name = WindowBound.KIND),
    @JsonSubTypes.Type(value = ThresholdBound.class, name = ThresholdBound.KIND),
    @JsonSubTypes.Type(value = WeightedBound.class, name = WeightedBound.KIND),
    @JsonSubTypes.Type(value = PriceBound.class, name = PriceBound.KIND),
    @JsonSubTypes.Type(value = ArrivalBound.class, name = ArrivalBound.KIND),
    @JsonSubTypes.Type(value = BlockBound.class, name = BlockBound.KIND)
})
public sealed interface Witness
        permits PaperBound,
                OneMachineBound,
                WindowBound,
                ThresholdBound,
                WeightedBound,
                PriceBound,
                ArrivalBound,
                BlockBound {
    /** The bound's name in files. */
    String kind();

    /**
     * The bound in ticks, before rounding up.
     *
     * @throws BadInputException if the witness does not fit the instance
     */
    Fraction evaluate(Instance instance);

    /** The jobs that the argument rests on. */
    int[] jobs(Instance instance);

    Explanation explain(Instance instance);
}
