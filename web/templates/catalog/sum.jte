@param lagshop.bound.Explanation.Sum sum
<math>
  <mrow displaystyle="true">
    @for(int place = 0; place < sum.terms().size(); place++)
      !{var term = sum.terms().get(place);}
      @if(place > 0)<mo>+</mo>@endif
      @if(term.denominator() == null)<mn>${term.numerator()}</mn>@else<mfrac><mtext>${term.numerator()}</mtext><mtext>${term.denominator()}</mtext></mfrac>@endif
    @endfor
    <mo>=</mo><mn>${sum.total()}</mn>
  </mrow>
</math>
