/** The runtime helpers that cc65's compiler calls. */

const expanded = (pattern) => {
  const [, before, choices, after] = pattern.match(/^(.*?)\{(.*?)\}(.*)$/) ?? []
  return choices === undefined ? [pattern] : choices.split(',').flatMap((it) => expanded(before + it + after))
}

/** The names that some patterns stand for, where braces hold choices. */
export const each = (patterns) => patterns.split(/\s+/).flatMap(expanded)

const relation = '{eq,ne,lt,le,gt,ge,ult,ule,ugt,uge}'

/** By what they give: A, X, sreg as `e`, and the flags Z, N and C. Each is also held to the stack and other memory. */
export const helpers = {
  ax: `tos{add,sub,rsub,and,or,xor,mul,umul,div,udiv,mod,umod}{a0,ax} tos{asl,shl,asr,shr}ax {asl,shl,asr,shr}ax{1,2,3,4,y}
    {inc,dec}ax{1,2,3,4,5,6,7,8,y} {add,sub}eq{0sp,ysp} mulax{3,5,6,7,9,10} {neg,compl}ax lda{,u,x}idx ldaxi lda{x0,xy}sp
    ldau{00,0y,i0,iy}sp lea{a0,ax}sp st{ax0,axy}sp sta{,x}spidx swapstk popax push{ax,a0,aFF,0,1,2,3,4,5,6,7}
    push{w,widx,ptr1idx,b,bidx,bsp,bysp} leave{,0,00,y,y0,y00} incsp{1,2,3,4,5,6,7,8} addysp{,1} pusha
    {u,i}mul8x8r16{,m} umul{8x16r16,8x16r24,16x16r16}{,m}`,
  axe: `tos{add,sub,rsub,and,or,xor,mul,umul,div,udiv,mod,umod}{0ax,eax} tos{asl,shl,asr,shr}eax {inc,dec}eaxy
    {asl,shl,asr,shr}eax{1,2,3,4} l{add,sub}eq{,a,1,0sp,ysp} {neg,compl}eax a{,x}{,u}long ldeax{i,idx,0sp,ysp}
    steax{0sp,ysp,spidx} {save,rest}eax push{eax,0ax} popeax tos{int,long,ulong} umul16x16r32{,m} imul16x16r32`,
  axz: `tos${relation}{00,a0,ax,eax} bneg{a,ax,eax} tsteax utsteax return{0,1}`,
  znc: 'tosicmp tosicmp0 toslcmp',
  '': 'push{w0sp,wysp,l0,lysp,c0,c1,c2,a0sp,aysp} bpushb{sp,ysp} regswap{,1,2} decsp{1,2,3,4,5,6,7,8} subysp enter pop{a,ptr1,sreg}',
}

export const helperNames = Object.values(helpers).flatMap(each)
